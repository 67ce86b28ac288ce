// What the typemaps of marshal.i call. Nothing here throws a C++ exception: a
// failure leaves a Java exception pending.
#ifndef BINDINGS_JAVA_JNI_SUPPORT_H_
#define BINDINGS_JAVA_JNI_SUPPORT_H_

#include <jni.h>

#include <memory>
#include <tuple>
#include <type_traits>

#include "firefighter.h"

namespace ff::jni {

// Returns `succeeded`, and if that is false leaves an OutOfMemoryError pending.
bool CheckAllocation(JNIEnv* env, bool succeeded);

template <typename Pointer>
inline constexpr bool kIsOutput =
    !std::is_const_v<std::remove_pointer_t<Pointer>>;

// How JNI lends and takes back a copy of each kind of array.
template <typename T>
constexpr auto ElementFunctions() {
  if constexpr (std::is_same_v<T, jbyte>) {
    return std::tuple(jbyteArray(), &JNIEnv::GetByteArrayElements,
                      &JNIEnv::ReleaseByteArrayElements);
  } else if constexpr (std::is_same_v<T, jint>) {
    return std::tuple(jintArray(), &JNIEnv::GetIntArrayElements,
                      &JNIEnv::ReleaseIntArrayElements);
  } else if constexpr (std::is_same_v<T, jlong>) {
    return std::tuple(jlongArray(), &JNIEnv::GetLongArrayElements,
                      &JNIEnv::ReleaseLongArrayElements);
  } else {
    return std::tuple(jdoubleArray(), &JNIEnv::GetDoubleArrayElements,
                      &JNIEnv::ReleaseDoubleArrayElements);
  }
}

// A copy of a Java array for the length of one call. A null array gives null
// data.
template <typename T>
class Copy {
 public:
  static constexpr auto kFunctions = ElementFunctions<T>();
  using Array = std::tuple_element_t<0, decltype(ElementFunctions<T>())>;

  Copy() = default;
  Copy(const Copy&) = delete;
  Copy& operator=(const Copy&) = delete;

  // JNI allows this call while an exception is pending.
  ~Copy() {
    if (data_ != nullptr)
      (env_->*std::get<2>(kFunctions))(array_, data_,
                                       write_back_ ? 0 : JNI_ABORT);
  }

  bool Acquire(JNIEnv* env, Array array, bool write_back) {
    if (array == nullptr) return true;
    env_ = env;
    array_ = array;
    write_back_ = write_back;
    data_ = (env->*std::get<1>(kFunctions))(array, nullptr);
    return CheckAllocation(env, data_ != nullptr);
  }

  T* data() const { return data_; }

 private:
  JNIEnv* env_ = nullptr;
  Array array_ = nullptr;
  T* data_ = nullptr;
  bool write_back_ = false;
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
