// The textbook formula in a loop that g++ vectorises, with libmvec's atan2 and asin.
#include <cmath>

#include "native.h"

template <class T>
void extract(const T* __restrict quaternions, T* __restrict angles, std::size_t count)
{
    for (std::size_t i = 0; i < count; i++)
    {
        const T x = quaternions[4 * i], y = quaternions[4 * i + 1], z = quaternions[4 * i + 2], w = quaternions[4 * i + 3];
        angles[3 * i] = std::atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y));
        angles[3 * i + 1] = std::asin(std::fmin(std::fmax(2 * (w * y - z * x), T(-1)), T(1)));
        angles[3 * i + 2] = std::atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z));
    }
}
