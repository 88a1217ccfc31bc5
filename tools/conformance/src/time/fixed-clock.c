/* Preloaded into GNU date, this stops its clock at the seconds in the variable NOW, and a quarter. */
#include <stdlib.h>
#include <time.h>

int clock_gettime(clockid_t clock, struct timespec *now) {
  now->tv_sec = atoll(getenv("NOW"));
  now->tv_nsec = 250000000;
  return 0;
}
