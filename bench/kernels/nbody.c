// The twin of nbody.macro.
#include "kernel.h"

typedef struct {
    double x, y, z;
} Vector;

static struct {
    Vector position, speed;
    double mass;
} planets[100];

static Vector difference(Vector v, Vector w)
{
    return (Vector){v.x - w.x, v.y - w.y, v.z - w.z};
}

static void add_scaled(Vector *v, Vector w, double factor)
{
    v->x += w.x * factor;
    v->y += w.y * factor;
    v->z += w.z * factor;
}

static void advance(int count, double dt)
{
    for (int i = 0; i < count; i++) {
        for (int j = i + 1; j < count; j++) {
            Vector d = difference(planets[j].position, planets[i].position);
            double pull = dt / (d.x * d.x + d.y * d.y + d.z * d.z + 0.01);
            add_scaled(&planets[i].speed, d, planets[j].mass * pull);
            add_scaled(&planets[j].speed, d, -planets[i].mass * pull);
        }
        add_scaled(&planets[i].position, planets[i].speed, dt);
    }
}

int main(void)
{
    int count = read_int();
    for (int k = 0; k < count; k++) {
        planets[k].position = (Vector){k, k * k % 7, k % 3};
        planets[k].mass = 1.0 + k / 10.0;
    }
    for (int steps = read_int(); steps > 0; steps--)
        advance(count, 0.001);
    printf("%.15g %.15g\n", planets[0].position.x, planets[0].speed.y);
}
