#include <eigen3/Eigen/Geometry>

#include "native.h"

template <class T>
void extract(const T* __restrict quaternions, T* __restrict angles, std::size_t count)
{
    for (std::size_t i = 0; i < count; i++)
    {
        const Eigen::Map<const Eigen::Quaternion<T>> q(quaternions + 4 * i);
        Eigen::Map<Eigen::Matrix<T, 3, 1>>(angles + 3 * i) = q.toRotationMatrix().eulerAngles(2, 1, 0).reverse();
    }
}
