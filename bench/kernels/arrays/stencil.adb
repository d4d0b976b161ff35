--  The twin of stencil.macro.
with Ada.Integer_Text_IO; use Ada.Integer_Text_IO;
with Ada.Long_Float_Text_IO; use Ada.Long_Float_Text_IO;

procedure Stencil is
   type Grid is array (0 .. 255, 0 .. 255) of Long_Float;
   Even, Odd   : Grid := (others => (others => 0.0));
   Size, Steps : Integer;

   procedure Relax (Old : Grid; Next : in out Grid) is
   begin
      for I in 1 .. Size loop
         for J in 1 .. Size loop
            Next (I, J) := 0.25 * (Old (I - 1, J) + Old (I + 1, J) + Old (I, J - 1) + Old (I, J + 1));
         end loop;
      end loop;
   end Relax;
begin
   Get (Size);
   Get (Steps);
   for K in 0 .. Size loop
      Even (0, K) := 100.0;
      Even (K, 0) := Long_Float (K);
   end loop;
   Odd := Even;
   for Step in 1 .. Steps loop
      Relax (Even, Odd);
      Relax (Odd, Even);
   end loop;
   Put (Even (Size / 4, Size / 2));
end Stencil;
