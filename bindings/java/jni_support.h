// What the typemaps of marshal.i call. Nothing here throws a C++ exception: a
// failure leaves a Java exception pending.
#ifndef BINDINGS_JAVA_JNI_SUPPORT_H_
#define BINDINGS_JAVA_JNI_SUPPORT_H_

#include <jni.h>

#include <memory>
#include <type_traits>

#include "firefighter.h"

namespace ff::jni {

// Returns `succeeded`, and if that is false leaves an OutOfMemoryError pending.
bool CheckAllocation(JNIEnv* env, bool succeeded);

// A copy of a Java array for the length of one call: bytes to read, or longs to
// write back. A null array gives null data.
template <typename T>
class Copy {
 public:
  Copy() = default;
  Copy(const Copy&) = delete;
  Copy& operator=(const Copy&) = delete;

  // JNI allows these calls while an exception is pending.
  ~Copy() {
    if (data_ == nullptr) return;
    if constexpr (kBytes) {
      env_->ReleaseByteArrayElements(array_, data_, JNI_ABORT);
    } else {
      env_->ReleaseLongArrayElements(array_, data_, 0);
    }
  }

  static constexpr bool kBytes = std::is_same_v<T, jbyte>;
  using Array = std::conditional_t<kBytes, jbyteArray, jlongArray>;

  bool Acquire(JNIEnv* env, Array array) {
    if (array == nullptr) return true;
    env_ = env;
    array_ = array;
    if constexpr (kBytes) {
      data_ = env->GetByteArrayElements(array, nullptr);
    } else {
      data_ = env->GetLongArrayElements(array, nullptr);
    }
    return CheckAllocation(env, data_ != nullptr);
  }

  T* data() const { return data_; }

 private:
  JNIEnv* env_ = nullptr;
  Array array_ = nullptr;
  T* data_ = nullptr;
};

// A Java array in place. From Acquire to Release the collector may have to
// wait, and the thread makes no other JNI call. A null array gives null data.
class Pin {
 public:
  Pin() = default;
  Pin(const Pin&) = delete;
  Pin& operator=(const Pin&) = delete;
  ~Pin() { Release(); }

  void Choose(JNIEnv* env, jarray array);
  bool Acquire();
  void Release();
  void* data() const { return data_; }

 private:
  JNIEnv* env_ = nullptr;
  jarray array_ = nullptr;
  void* data_ = nullptr;
};

// An array of C strings over a Java array that holds them end to end, each with
// its terminating zero.
class Strings {
 public:
  bool Acquire(JNIEnv* env, jbyteArray packed);
  const char* const* data() const { return starts_.get(); }

 private:
  Copy<jbyte> bytes_;
  std::unique_ptr<const char*[]> starts_;
};

// Null for a null `text`.
jbyteArray ToBytes(JNIEnv* env, const char* text);

// Reads the message within the failing call, since a virtual thread may be on
// another carrier by its next one. An exception that is already pending wins.
void ThrowUnlessOk(JNIEnv* env, ff_status status);

// The user data of OnProgress.
JavaVM* VirtualMachine(JNIEnv* env);

// Calls Solver.onProgress. An exception cancels the solve and stays pending, so
// that the JVM rethrows it when the solve returns.
int OnProgress(void* machine, double elapsed_seconds, double objective,
               double bound);

}  // namespace ff::jni

#endif  // BINDINGS_JAVA_JNI_SUPPORT_H_
