/* How arguments cross P/Invoke. Arrays are pinned, not copied. */
%pragma(csharp) moduleclassmodifiers = "internal static class"
%pragma(csharp) imclassclassmodifiers = "internal class"

/* The public enums take their values from these. */
%typemap(csclassmodifiers) enum SWIGTYPE "internal enum"
%csconst(1);

%define %ff_types(PATTERN, RAW, CSHARP, ARGUMENT)
%typemap(ctype) PATTERN "void *"
%typemap(imtype) PATTERN "RAW"
%typemap(cstype) PATTERN "CSHARP"
%typemap(csin) PATTERN "ARGUMENT"
%typemap(in) PATTERN "$1 = static_cast<$1_ltype>($input);"
%enddef

%define %ff_array(TYPE, ELEMENT)
%ff_types(TYPE *, ELEMENT[], ELEMENT[], $csinput)
%typemap(imtype, inattributes="[global::System.Runtime.InteropServices.Out]")
    TYPE * "ELEMENT[]"
%typemap(imtype) const TYPE * "ELEMENT[]"
%enddef

/* A SafeHandle for each type, which P/Invoke keeps alive during each call. Only
 * its ReleaseHandle sees the bare pointer. */
%define %ff_handle(TYPE)
%ff_types(TYPE *, Native.TYPE, TYPE, $csinput)
%ff_types(TYPE **, out Native.TYPE, out TYPE, out $csinput)
%ff_types(TYPE *released, global::System.IntPtr, global::System.IntPtr, $csinput)
void TYPE##_destroy(TYPE *released);
%ignore TYPE##_destroy;
%pragma(csharp) modulecode = %{
  public sealed class TYPE : NativeHandle {
    protected override bool ReleaseHandle() {
      TYPE##_destroy(handle);
      return true;
    }
  }
%}
%enddef

%define %ff_enum(TYPE, CSHARP)
%typemap(cstype) TYPE "CSHARP"
%typemap(csin) TYPE "(int)$csinput"
%typemap(csout) TYPE {
    return (CSHARP)$imcall;
  }
%enddef

%ff_types(const void *, byte[], byte[], $csinput)
%ff_types(void *, global::System.IntPtr, global::System.IntPtr, $csinput)
%ff_types(const char *const *, global::System.IntPtr[], global::System.IntPtr[], $csinput)

%typemap(cstype) ff_status "void"
%typemap(csout) ff_status {
    Interop.Check((Status)$imcall);
  }

/* .NET Standard 2.0 has no UTF-8 marshaller, so text crosses as bytes. */
%ff_types(const char *, byte[], string, Interop.Encode($csinput))
%typemap(imtype, out="global::System.IntPtr") const char * "byte[]"
%typemap(out) const char * "$result = const_cast<char *>($1);"
%typemap(csout) const char * {
    return Interop.Decode($imcall);
  }

%ff_types(ff_progress_callback, ProgressCallback, ProgressCallback, $csinput)
%typemap(ctype) ff_progress_callback "ff_progress_callback"
