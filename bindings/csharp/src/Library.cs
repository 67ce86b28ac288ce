namespace Firefighter
{
    /// <summary>Facts about the native library.</summary>
    public static class Library
    {
        /// <summary>The version of the loaded library, as "major.minor.patch".</summary>
        public static string Version => Native.ff_version();
    }
}
