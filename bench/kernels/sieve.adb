--  The twin of sieve.macro.
with Ada.Integer_Text_IO; use Ada.Integer_Text_IO;

procedure Sieve is
   Composite    : array (0 .. 1_000_000) of Boolean;
   Size, Rounds : Integer;
   Total        : Integer := 0;

   function Count_Primes (Limit : Integer) return Integer is
      Count : Integer := 0;
      J     : Integer;
   begin
      Composite (0 .. Limit) := (others => False);
      for I in 2 .. Limit loop
         if not Composite (I) then
            Count := Count + 1;
            J := I + I;
            while J <= Limit loop
               Composite (J) := True;
               J := J + I;
            end loop;
         end if;
      end loop;
      return Count;
   end Count_Primes;
begin
   Get (Size);
   Get (Rounds);
   for Round in reverse 1 .. Rounds loop
      Total := Total + Count_Primes (Size - Round);
   end loop;
   Put (Total);
end Sieve;
