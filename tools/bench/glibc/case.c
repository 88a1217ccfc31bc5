// case LOCALE: towupper of each character of a word. The words are made wide before the clock starts.
#include "bench.h"
#include <wchar.h>
#include <wctype.h>

#define ROOM 1024

static wchar_t **words, result[ROOM];

static void pass(void) {
  for (size_t i = 0; i < input_count; i++) {
    for (size_t k = 0; words[i][k]; k++) result[k] = towupper(words[i][k]);
    sink += result[0];
  }
}

int main(int argc, char **argv) {
  start(argv[1]);
  words = malloc(input_count * sizeof *words);
  for (size_t i = 0; i < input_count; i++) {
    if (mbstowcs(result, inputs[i], ROOM) >= ROOM) return 1;
    words[i] = wcsdup(result);
  }
  measure(pass);
}
