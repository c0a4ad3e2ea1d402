// Catch2 v2 needs its main function compiled here; v3 brings its own.
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>
