/// @file
/// The whole public interface.
#pragma once

#include "skewore/error.hpp"
#include "skewore/finite_field.hpp"
#include "skewore/kernels.hpp"
#include "skewore/limits.hpp"
#include "skewore/notation.hpp"
#include "skewore/options.hpp"
#include "skewore/version.hpp"
