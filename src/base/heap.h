// The program's own heap. A library must leave its host's alone.
#ifndef FIREFIGHTER_SRC_BASE_HEAP_H_
#define FIREFIGHTER_SRC_BASE_HEAP_H_

namespace firefighter {

// Backs the next 28 MiB of the heap with huge pages, where the system has them.
// On 20,000 vertices, page faults otherwise take longer than the solve.
void PrepareHeap();

// For threads that each allocate much. Call it before any starts.
void AllowHeaps(int count);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_HEAP_H_
