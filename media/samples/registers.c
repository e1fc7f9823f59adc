/* Hover any literal. Right-click one and open "Literal Lens" to rewrite it. */
#include <stdint.h>
#include <stdio.h>

#define UART_BASE 0x40011000u

static const uint32_t minus_pi = 0xC0490FDB;
static const float gain = 0.1f;
static const int offset = -50;

/* A leading zero means octal. */
static const int mode = 0755;

static const uint8_t header[] = {0x52, 0x49, 0x46, 0x46};

int main(void) {
    char c = '\211';
    printf("%x\n", c); /* Why ffffff89? Hover the character. */

    char quotes[] = "“”";
    printf("%zu\n", sizeof quotes); /* Why 7? */

    puts("123\0123"); /* Why two lines? */
    return 0;
}
