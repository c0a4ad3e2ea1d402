// SageMath's form for sums and matrices, apart from any ring. Not part of the public interface.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace skewore::detail {

/// "", "x" or "x^5".
[[nodiscard]] std::string format_power(std::string_view name, long exponent);

/// Appends coefficient*monomial to a sum, with the sign and brackets that it needs. The coefficient
/// "0" appends nothing, and the constant term has the monomial "".
void append_term(std::string& sum, std::string_view coefficient, std::string_view monomial);

/// The sum of coefficient(i)*name^i, from i = degree down to 0.
[[nodiscard]] std::string format_polynomial(long degree, std::string_view name,
                                            const std::function<std::string(long)>& coefficient);

/// `[[…, …], […, …]]`.
[[nodiscard]] std::string format_matrix(long rows, long columns,
                                        const std::function<std::string(long, long)>& entry);

}  // namespace skewore::detail
