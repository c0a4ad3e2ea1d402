\\ PARI/GP on the orders in module_bench.cpp. Prints each benchmark's name and its milliseconds.
{
foreach([x^64 + x^4 + x^3 + x + 1, x^128 + x^7 + x^2 + x + 1, x^256 + x^10 + x^5 + x^2 + 1], f,
  my(start = getabstime(), rounds = 0);
  while(getabstime() - start < 1000, fforder(ffgen(Mod(1, 2) * f)); rounds++);
  printf("order/2/%d %.6f\n", poldegree(f), (getabstime() - start) / rounds));
}
