--  The twin of takeuchi.macro.
with Ada.Integer_Text_IO; use Ada.Integer_Text_IO;

procedure Takeuchi is
   function Tak (X, Y, Z : Integer) return Integer is
     (if Y >= X then Z else Tak (Tak (X - 1, Y, Z), Tak (Y - 1, Z, X), Tak (Z - 1, X, Y)));
   X, Y, Z : Integer;
begin
   Get (X);
   Get (Y);
   Get (Z);
   Put (Tak (X, Y, Z));
end Takeuchi;
