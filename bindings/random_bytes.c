/* The one function for which Expat would need glibc 2.36. It salts hash tables.
 */
#include <string.h>
#include <sys/random.h>

__attribute__((visibility("hidden"))) void arc4random_buf(void* buffer,
                                                          size_t size) {
  if (getentropy(buffer, size) != 0) memset(buffer, 0x5A, size);
}
