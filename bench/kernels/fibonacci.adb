--  The twin of fibonacci.macro.
with Ada.Integer_Text_IO; use Ada.Integer_Text_IO;

procedure Fibonacci is
   function Fib (N : Integer) return Integer is (if N < 2 then N else Fib (N - 1) + Fib (N - 2));
   N : Integer;
begin
   Get (N);
   Put (Fib (N));
end Fibonacci;
