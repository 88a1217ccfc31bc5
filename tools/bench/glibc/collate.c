// collate LOCALE qsort|strcoll|strxfrm
#include "bench.h"

static char **sorted;
static char key[4096];

static int compare(const void *a, const void *b) { return strcoll(*(char *const *)a, *(char *const *)b); }

static void pass_qsort(void) {
  memcpy(sorted, inputs, input_count * sizeof *inputs);
  qsort(sorted, input_count, sizeof *sorted, compare);
  sink += sorted[0][0];
}

static void pass_strcoll(void) {
  for (size_t i = 1; i < input_count; i++) sink += strcoll(inputs[i - 1], inputs[i]);
}

static void pass_strxfrm(void) {
  for (size_t i = 0; i < input_count; i++) sink += strxfrm(key, inputs[i], sizeof key);
}

int main(int argc, char **argv) {
  start(argv[1]);
  sorted = malloc(input_count * sizeof *sorted);
  measure(!strcmp(argv[2], "qsort") ? pass_qsort : !strcmp(argv[2], "strcoll") ? pass_strcoll : pass_strxfrm);
}
