--  The twin of quicksort.macro.
with Ada.Integer_Text_IO; use Ada.Integer_Text_IO;

procedure Quicksort is
   type List is array (0 .. 999_999) of Integer;
   Items          : List;
   Size, Rounds   : Integer;
   Seed, Checksum : Integer := 0;

   procedure Sort (A : in out List; Low, High : Integer) is
      I     : Integer := Low;
      J     : Integer := High;
      Pivot : constant Integer := A ((Low + High) / 2);
      Kept  : Integer;
   begin
      while I <= J loop
         while A (I) < Pivot loop I := I + 1; end loop;
         while A (J) > Pivot loop J := J - 1; end loop;
         if I <= J then
            Kept := A (I); A (I) := A (J); A (J) := Kept;
            I := I + 1; J := J - 1;
         end if;
      end loop;
      if Low < J then Sort (A, Low, J); end if;
      if I < High then Sort (A, I, High); end if;
   end Sort;
begin
   Get (Size);
   Get (Rounds);
   for Round in 1 .. Rounds loop
      for K in 0 .. Size - 1 loop
         Seed := (Seed * 1103 + 12345) rem 1_000_003;
         Items (K) := Seed;
      end loop;
      Sort (Items, 0, Size - 1);
      Checksum := Checksum + Items (Size / 3);
   end loop;
   Put (Checksum);
end Quicksort;
