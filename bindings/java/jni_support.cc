#include "bindings/java/jni_support.h"

#include <algorithm>
#include <cstring>
#include <new>

namespace ff::jni {

bool CheckAllocation(JNIEnv* env, bool succeeded) {
  if (succeeded) return true;
  if (env->ExceptionCheck()) return false;
  if (jclass error = env->FindClass("java/lang/OutOfMemoryError")) {
    env->ThrowNew(error, "no native memory to pass an array to libfirefighter");
  }
  return false;
}

bool Strings::Acquire(JNIEnv* env, jbyteArray packed) {
  if (!bytes_.Acquire(env, packed, false)) return false;
  const char* text = reinterpret_cast<const char*>(bytes_.data());
  const auto count = std::count(text, text + env->GetArrayLength(packed), '\0');
  starts_.reset(new (std::nothrow) const char*[count]);
  if (!CheckAllocation(env, starts_ != nullptr)) return false;
  for (int i = 0; i < count; ++i) {
    starts_[i] = text;
    text += std::strlen(text) + 1;
  }
  return true;
}

jbyteArray ToBytes(JNIEnv* env, const char* text) {
  if (text == nullptr) return nullptr;
  const auto size = static_cast<jsize>(std::strlen(text));
  jbyteArray bytes = env->NewByteArray(size);
  if (bytes != nullptr) {
    env->SetByteArrayRegion(bytes, 0, size,
                            reinterpret_cast<const jbyte*>(text));
  }
  return bytes;
}

void ThrowUnlessOk(JNIEnv* env, ff_status status) {
  if (status == FF_OK || env->ExceptionCheck()) return;
  jbyteArray message = ToBytes(env, ff_last_error());
  if (message == nullptr) return;
  jclass marshal = env->FindClass("org/libfirefighter/Marshal");
  if (marshal == nullptr) return;
  if (jmethodID raise = env->GetStaticMethodID(marshal, "raise", "(I[B)V")) {
    env->CallStaticVoidMethod(marshal, raise, jint{status}, message);
  }
}

JavaVM* VirtualMachine(JNIEnv* env) {
  JavaVM* machine = nullptr;
  env->GetJavaVM(&machine);
  return machine;
}

int OnProgress(void* machine, double elapsed_seconds, double objective,
               double bound) {
  void* attached = nullptr;
  static_cast<JavaVM*>(machine)->GetEnv(&attached, JNI_VERSION_1_8);
  auto* env = static_cast<JNIEnv*>(attached);
  if (env->ExceptionCheck()) return 1;
  jclass solver = env->FindClass("org/libfirefighter/Solver");
  if (solver == nullptr) return 1;
  jmethodID report = env->GetStaticMethodID(solver, "onProgress", "(DDD)Z");
  const bool cancel = report == nullptr ||
                      env->CallStaticBooleanMethod(
                          solver, report, elapsed_seconds, objective, bound);
  env->DeleteLocalRef(solver);
  return env->ExceptionCheck() || cancel;
}

}  // namespace ff::jni
