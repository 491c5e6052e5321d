// A port that tells the emulated display what it is asked to do. PORT(name) gives the exported prefix.
#include <assert.h>
#include <stdio.h>

static uint8_t answer(void)
{
    int value = 0;
    fflush(stdout);
    return scanf("%d", &value) == 1 ? (uint8_t)value : 0;
}

#ifdef ADDRESS
void PORT(write)(const uint8_t *bytes, uint8_t count)
{
    printf("send %d", ADDRESS);
    for (uint8_t i = 0; i < count; i++) {
        printf(" %d", bytes[i]);
    }
    printf("\n");
}

uint8_t PORT(read)(void)
{
    printf("receive? %d\n", ADDRESS);
    return answer();
}
#else
void PORT(write)(bool is_data, uint8_t lines)
{
    printf("write %d %d\n", is_data, lines);
}

uint8_t PORT(read)(void)
{
    printf("read?\n");
    return answer();
}

void PORT(backlight)(bool on)
{
    printf("pin backlight %d\n", on);
}
#endif

void PORT(delay_us)(uint32_t us)
{
    assert(us >= 1 && us <= 1000000);
    printf("wait %lu000\n", (unsigned long)us);
}
