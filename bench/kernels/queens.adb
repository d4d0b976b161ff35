--  The twin of queens.macro.
with Ada.Integer_Text_IO; use Ada.Integer_Text_IO;

procedure Queens is
   Taken     : array (1 .. 16) of Boolean := (others => False);
   Rising    : array (2 .. 32) of Boolean := (others => False);
   Falling   : array (-15 .. 15) of Boolean := (others => False);
   Size      : Integer;
   Solutions : Integer := 0;

   procedure Place (Row : Integer) is
   begin
      if Row > Size then
         Solutions := Solutions + 1;
         return;
      end if;
      for Column in 1 .. Size loop
         if not (Taken (Column) or else Rising (Row + Column) or else Falling (Row - Column)) then
            Taken (Column) := True; Rising (Row + Column) := True; Falling (Row - Column) := True;
            Place (Row + 1);
            Taken (Column) := False; Rising (Row + Column) := False; Falling (Row - Column) := False;
         end if;
      end loop;
   end Place;
begin
   Get (Size);
   Place (1);
   Put (Solutions);
end Queens;
