// The twin of particles.macro.
#include "kernel.h"

enum { SIDE = 10000 };

typedef struct {
    int x, y, dx, dy, bounces;
} Particle;

static Particle cloud[5000];

static void bounce(int *place, int *speed, int *bounces)
{
    *place += *speed;
    if (*place < 0 || *place > SIDE) {
        *speed = -*speed;
        *place += 2 * *speed;
        ++*bounces;
    }
}

static void step(Particle *particle)
{
    bounce(&particle->x, &particle->dx, &particle->bounces);
    bounce(&particle->y, &particle->dy, &particle->bounces);
}

int main(void)
{
    int count = read_int(), total = 0;
    for (int k = 1; k <= count; k++)
        cloud[k - 1] = (Particle){k * 37 % SIDE, k * 91 % SIDE, k % 19 - 9, k % 23 - 11, 0};
    for (int steps = read_int(); steps > 0; steps--)
        for (int k = 0; k < count; k++)
            step(&cloud[k]);
    for (int k = 0; k < count; k++)
        total += cloud[k].x + cloud[k].y + cloud[k].bounces;
    printf("%d\n", total);
}
