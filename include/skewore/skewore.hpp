/// @file
/// The whole public interface.
#pragma once

#include "skewore/division.hpp"
#include "skewore/error.hpp"
#include "skewore/euclid_results.hpp"
#include "skewore/evaluation.hpp"
#include "skewore/factor.hpp"
#include "skewore/finite_field.hpp"
#include "skewore/kernels.hpp"
#include "skewore/limits.hpp"
#include "skewore/norm.hpp"
#include "skewore/notation.hpp"
#include "skewore/options.hpp"
#include "skewore/power_mod.hpp"
#include "skewore/skew_poly.hpp"
#include "skewore/skew_ring.hpp"
#include "skewore/version.hpp"
