// The colours of all pictures. They are from the palette of Okabe and Ito, or
// tints of it, and differ in lightness, so they survive colour blindness and
// grey print.
#ifndef FIREFIGHTER_SRC_DRAW_PALETTE_H_
#define FIREFIGHTER_SRC_DRAW_PALETTE_H_

#include <array>
#include <string>
#include <string_view>

namespace firefighter::draw {

inline constexpr std::string_view kOrange = "#E69F00";
inline constexpr std::string_view kVermilion = "#D55E00";
inline constexpr std::string_view kBlue = "#0072B2";
inline constexpr std::string_view kSkyBlue = "#9CCDEC";
inline constexpr std::string_view kPaleBlue = "#DDF0FB";
inline constexpr std::string_view kGrey = "#666666";
inline constexpr std::string_view kMidGrey = "#B8B8B8";
inline constexpr std::string_view kPaleGrey = "#E4E4E4";

// Red, green and blue, from the first to burn to the last.
inline constexpr std::array<std::array<double, 3>, 3> kFireColours = {
    {{0x5C, 0x14, 0x00}, {0xD5, 0x5E, 0x00}, {0xFA, 0xD5, 0x7A}}};

// As "#RRGGBB", from the first to burn, at 0, to the last, at 1.
std::string FireColour(double lateness);

inline constexpr std::string_view kFont = "Helvetica,Arial,sans-serif";

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_PALETTE_H_
