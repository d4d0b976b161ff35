--  The twin of matrix.macro.
with Ada.Integer_Text_IO; use Ada.Integer_Text_IO;
with Ada.Long_Float_Text_IO; use Ada.Long_Float_Text_IO;

procedure Matrix is
   type Square is array (0 .. 249, 0 .. 249) of Long_Float;
   A, B, C      : Square := (others => (others => 0.0));
   Size, Rounds : Integer;
   Trace        : Long_Float := 0.0;

   procedure Multiply (X, Y : Square; Z : in out Square; N : Integer) is
      Sum : Long_Float;
   begin
      for I in 0 .. N - 1 loop
         for J in 0 .. N - 1 loop
            Sum := 0.0;
            for K in 0 .. N - 1 loop
               Sum := Sum + X (I, K) * Y (K, J);
            end loop;
            Z (I, J) := Sum;
         end loop;
      end loop;
   end Multiply;
begin
   Get (Size);
   Get (Rounds);
   for Row in 0 .. Size - 1 loop
      for Column in 0 .. Size - 1 loop
         A (Row, Column) := Long_Float (Row - Column) / 100.0;
         B (Row, Column) := 1.0 / Long_Float (Row + Column + 1);
      end loop;
   end loop;
   for Round in reverse 1 .. Rounds loop
      Multiply (A, B, C, Size);
      Trace := Trace + C (Round, Round);
      A (Round - 1, 0) := Trace;
   end loop;
   Put (Trace);
end Matrix;
