C     Which start below 1000 takes longest to reach 1 by halving even
C     numbers and taking 3N+1 of odd ones?
      PROGRAM COLLATZ
      INTEGER START, N, STEPS, BEST, MOST
      MOST = 0
      START = 1
      REPEAT
        N = START
        STEPS = 0
        WHILE N .NE. 1 DO
          WHEN MOD(N, 2) .EQ. 0 THEN
            N = N / 2
          OTHERWISE
            N = 3 * N + 1
          END WHEN
C         A comment keeps its column, and WHILE in it is no call.
          STEPS = STEPS + 1
        END WHILE
        WHEN STEPS .GT. MOST THEN
          MOST = STEPS
          BEST = START
        END WHEN
        START = START + 1
      UNTIL START .GE. 1000 END REPEAT
      WRITE (*, 10) BEST, MOST
   10 FORMAT ('Starting at', I4, ' it takes', I4, ' steps until 1')
      END
