#include <glm/gtc/quaternion.hpp>

#include "native.h"

template <class T>
void extract(const T* __restrict quaternions, T* __restrict angles, std::size_t count)
{
    for (std::size_t i = 0; i < count; i++)
    {
        const T* q = quaternions + 4 * i;
        const auto euler = glm::eulerAngles(glm::qua<T>(q[3], q[0], q[1], q[2]));
        angles[3 * i] = euler.x;
        angles[3 * i + 1] = euler.y;
        angles[3 * i + 2] = euler.z;
    }
}
