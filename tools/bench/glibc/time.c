// time LOCALE strftime|strptime FORMAT ZONE
#include "bench.h"

static const char *format;
static time_t *times;
static struct tm *(*break_down)(const time_t *, struct tm *);
static char text[256];

static void pass_strftime(void) {
  struct tm tm;
  for (size_t i = 0; i < input_count; i++) sink += strftime(text, sizeof text, format, break_down(&times[i], &tm));
}

static void pass_strptime(void) {
  for (size_t i = 0; i < input_count; i++) {
    struct tm tm = {0};
    sink += strptime(inputs[i], format, &tm) - inputs[i];
  }
}

int main(int argc, char **argv) {
  start(argv[1]);
  format = argv[3];
  setenv("TZ", argv[4], 1);
  tzset();
  break_down = strcmp(argv[4], "UTC") ? localtime_r : gmtime_r;
  times = malloc(input_count * sizeof *times);
  for (size_t i = 0; i < input_count; i++) times[i] = atoll(inputs[i]);
  measure(strcmp(argv[2], "strftime") ? pass_strptime : pass_strftime);
}
