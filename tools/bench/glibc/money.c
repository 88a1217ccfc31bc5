// money LOCALE strfmon|sprintf FORMAT
#include "bench.h"
#include <monetary.h>

static const char *format;
static double *amounts;
static char text[256];

static void pass_strfmon(void) {
  for (size_t i = 0; i < input_count; i++) sink += strfmon(text, sizeof text, format, amounts[i]);
}

static void pass_sprintf(void) {
  for (size_t i = 0; i < input_count; i++) sink += snprintf(text, sizeof text, format, amounts[i]);
}

int main(int argc, char **argv) {
  start(argv[1]);
  format = argv[3];
  amounts = malloc(input_count * sizeof *amounts);
  locale_t c = newlocale(LC_ALL_MASK, "C", 0);
  for (size_t i = 0; i < input_count; i++) amounts[i] = strtod_l(inputs[i], NULL, c);
  measure(strcmp(argv[2], "strfmon") ? pass_sprintf : pass_strfmon);
}
