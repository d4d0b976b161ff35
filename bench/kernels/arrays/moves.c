// The twin of moves.macro.
#include "../kernel.h"

static int a[3001], b[3001];
static bool seen[3001];

int main(void)
{
    int n = read_int(), check = 0;
    for (int rounds = read_int(); rounds > 0; rounds--) {
        for (int i = 0; i <= n / 2; i++)
            a[i] = rounds;
        for (int i = 0; i <= n; i++)
            seen[i] = false;
        seen[rounds % n] = true;
        for (int i = n; i >= 1; i--)
            a[i] = a[i - 1];
        for (int i = 0; i <= n; i++)
            b[i] = a[n - i];
        for (int i = 0; i <= n - 3; i++)
            b[i] = b[i + 3];
        if (!seen[check % n])
            check = (check + b[rounds % n]) % 1000003;
    }
    printf("%d\n", check);
}
