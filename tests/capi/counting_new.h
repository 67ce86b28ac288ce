// A replacement of operator new, for all threads, that counts and can fail.
#ifndef FIREFIGHTER_TESTS_CAPI_COUNTING_NEW_H_
#define FIREFIGHTER_TESTS_CAPI_COUNTING_NEW_H_

#include <cstdint>

namespace firefighter::test {

int64_t LiveAllocations();

// Makes the allocation after the next `count` fail, or none if it is negative.
// Returns whether the failure that was asked for before has happened.
bool FailAllocationAfter(int64_t count);

}  // namespace firefighter::test

#endif  // FIREFIGHTER_TESTS_CAPI_COUNTING_NEW_H_
