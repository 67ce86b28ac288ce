/* How arguments cross JNI. Every pointer is a primitive array or a long. */
%{
#include "bindings/java/jni_support.h"
%}

%pragma(java) moduleclassmodifiers = "final class"
%pragma(java) jniclassclassmodifiers = "final class"

/* The public enums stand for these: their ordinals are the C values. */
%rename("$ignore", %$isenum) "";

%define %ff_types(PATTERN, JNI, RAW, JAVA)
%typemap(jni) PATTERN "JNI"
%typemap(jtype) PATTERN "RAW"
%typemap(jstype) PATTERN "JAVA"
%typemap(javain) PATTERN "$javainput"
%enddef

/* Copied: a pinned array would stop the collector, and so every Java thread. */
%define %ff_elements(PATTERN, ELEMENT)
%ff_types(PATTERN, j##ELEMENT##Array, ELEMENT[], ELEMENT[])
%typemap(in) PATTERN (ff::jni::Copy<j##ELEMENT> copy) %{
  if (!copy.Acquire(jenv, $input, ff::jni::kIsOutput<$1_type>)) return $null;
  $1 = reinterpret_cast<$1_ltype>(copy.data());
%}
%typemap(freearg) PATTERN ""
%enddef

%define %ff_array(TYPE, ELEMENT)
%ff_elements(TYPE *, ELEMENT)
%enddef

%define %ff_handle(TYPE)
%ff_types(TYPE *, jlong, long, long)
%typemap(in) TYPE * "$1 = reinterpret_cast<$1_ltype>($input);"
%ff_elements(TYPE **, long)
%enddef

%define %ff_enum(TYPE, JAVA)
%ff_types(TYPE, jint, int, JAVA)
%typemap(javain) TYPE "$javainput.ordinal()"
%typemap(javaout) TYPE {
    return Marshal.constant(JAVA.values(), $jnicall, JAVA.values()[0]);
  }
%enddef

%ff_elements(const void *, byte)

%ff_types(ff_status, void, void, void)
%typemap(out) ff_status ""
%typemap(ret) ff_status "ff::jni::ThrowUnlessOk(jenv, $1);"
%typemap(javaout) ff_status {
    $jnicall;
  }

/* JNI's own strings are modified UTF-8, so text crosses as bytes. */
%ff_elements(const char *, byte)
%typemap(jstype) const char * "String"
%typemap(javain) const char * "Marshal.encode($javainput)"
%typemap(out) const char * "$result = ff::jni::ToBytes(jenv, $1);"
%typemap(javaout) const char * {
    return Marshal.decode($jnicall);
  }

%ff_types(const char *const *, jbyteArray, byte[], String[])
%typemap(javain) const char *const * "Marshal.encode($javainput)"
%typemap(in) const char *const * (ff::jni::Strings strings) %{
  if (!strings.Acquire(jenv, $input)) return $null;
  $1 = const_cast<$1_ltype>(strings.data());
%}

/* The callback is always Solver.onProgress. */
%typemap(in, numinputs=0) (ff_progress_callback callback, void *user_data) %{
  $1 = ff::jni::OnProgress;
  $2 = ff::jni::VirtualMachine(jenv);
%}
