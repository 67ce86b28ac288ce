/* Usage: host LIBRARY
 * A C program that loads the library by dlopen, and is hard on its threads. */
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "include/firefighter.h"

static struct {
  ff_status (*create)(size_t, const int32_t*, const double*, ff_instance**);
  ff_status (*read)(const char*, const ff_read_options*, ff_instance**);
  const char* (*last_error)(void);
} library;

static void Expect(int holds, const char* what) {
  if (holds) return;
  fprintf(stderr, "not so: %s\n", what);
  exit(1);
}

/* Opening a file is a cancellation point. */
static void* ReadWhileCancelled(void* returned) {
  ff_instance* instance = NULL;
  pthread_cancel(pthread_self());
  *(int*)returned = library.read("absent", NULL, &instance) == FF_IO_ERROR;
  pthread_testcancel();
  return NULL;
}

/* The thread's first call comes when nothing is left to allocate. */
static void* CallWithoutMemory(void* unused) {
  const int32_t parents[] = {-1, 0};
  ff_instance* instance = NULL;
  struct rlimit limit;
  getrlimit(RLIMIT_AS, &limit);
  const struct rlimit none = {0, limit.rlim_max};
  setrlimit(RLIMIT_AS, &none);
  void* taken = NULL;
  for (size_t size = 1 << 20; size >= sizeof taken; size /= 2) {
    for (void** block; (block = (void**)malloc(size)) != NULL;
         taken = (void*)block)
      *block = taken;
  }
  const ff_status status = library.create(2, parents, NULL, &instance);
  const int explains = strcmp(library.last_error(), "out of memory") == 0;
  setrlimit(RLIMIT_AS, &limit);
  while (taken != NULL) {
    void* const next = *(void**)taken;
    free(taken);
    taken = next;
  }
  Expect(status == FF_OUT_OF_MEMORY && explains, "no memory is a status");
  Expect(library.create(2, parents, NULL, &instance) == FF_OK, "it recovers");
  return unused;
}

int main(int argc, char** argv) {
  void* const loaded = argc == 2 ? dlopen(argv[1], RTLD_NOW) : NULL;
  Expect(loaded != NULL, "the library loads");
  *(void**)&library.create = dlsym(loaded, "ff_instance_create");
  *(void**)&library.read = dlsym(loaded, "ff_instance_read_file");
  *(void**)&library.last_error = dlsym(loaded, "ff_last_error");

  pthread_t thread;
  void* ending = NULL;
  int returned = 0;
  pthread_create(&thread, NULL, ReadWhileCancelled, &returned);
  pthread_join(thread, &ending);
  Expect(returned && ending == PTHREAD_CANCELED, "a cancel waits for the call");

  pthread_create(&thread, NULL, CallWithoutMemory, NULL);
  return pthread_join(thread, NULL);
}
