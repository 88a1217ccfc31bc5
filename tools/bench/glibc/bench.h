// What the C benchmarks share. Inputs arrive on standard input, one a line, and the result leaves as nanoseconds.
#define _GNU_SOURCE
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

// Add each result to this, so that the compiler cannot drop the call.
static volatile size_t sink;

static char **inputs;
static size_t input_count;

static void start(const char *locale) {
  if (!setlocale(LC_ALL, locale)) {
    fprintf(stderr, "glibc has no locale %s: apt-get install locales-all\n", locale);
    exit(1);
  }
  char *line = NULL;
  size_t size = 0, capacity = 0;
  while (getline(&line, &size, stdin) > 0) {
    line[strcspn(line, "\n")] = 0;
    if (input_count == capacity) inputs = realloc(inputs, (capacity = 2 * capacity + 1024) * sizeof *inputs);
    inputs[input_count++] = strdup(line);
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

// Repeats a pass over all inputs for half a second, three times at least, and prints the time of the fastest.
static void measure(void (*pass)(void)) {
  double best = 1e18, end = now() + 5e8;
  for (int passes = 0; passes < 3 || now() < end; passes++) {
    double began = now();
    pass();
    double took = now() - began;
    if (took < best) best = took;
  }
  printf("%.0f\n", best);
}
