C     Analyses the linear system x' = A x + b u of order N <= 10.
C
C     STABLE gets the number of its stable modes, and GAIN the modulus
C     of its response b^T (i W I - A)^-1 b at the frequency W. REST gets
C     the state at rest for u = 1, and RCOND the condition of A.
      SUBROUTINE MODES(JOB, N, A, LDA, B, W, STABLE, GAIN, REST, RCOND,
     $                 VERDCT)
      CHARACTER*(*) JOB, VERDCT
      INTEGER N, LDA, STABLE
      DOUBLE PRECISION A(LDA,*), B(*), W, GAIN, REST(*), RCOND
      INTEGER NMAX
      PARAMETER (NMAX = 10)
      DOUBLE PRECISION T(NMAX,NMAX), Q(NMAX,NMAX), WR(NMAX), WI(NMAX),
     $                 C(NMAX), R(NMAX), U(NMAX), WORK(10*NMAX),
     $                 FERR(1), BERR(1)
      COMPLEX*16 S(NMAX,NMAX), X(NMAX), Y(NMAX), ZDOTU
      INTEGER IPIV(NMAX), IWORK(NMAX), I, J, INFO
      LOGICAL BWORK(NMAX), LSAME, LEFT
      CHARACTER EQUED
      EXTERNAL LEFT, LSAME, ZDOTU
      IF (N .GT. NMAX) STOP 'N is too large'
      IF (LSAME(JOB, 'Verbose')) WRITE (*,*) 'The order is', N
C
      CALL DLACPY('All', N, N, A, LDA, T, NMAX)
      CALL DGEES('Vectors', 'Sorted', LEFT, N, T, NMAX, STABLE, WR, WI,
     $           Q, NMAX, WORK, 10*NMAX, BWORK, INFO)
      IF (INFO .NE. 0) STOP 'DGEES failed'
C
      DO 20 J = 1, N
         DO 10 I = 1, N
            S(I,J) = -A(I,J)
   10    CONTINUE
         S(J,J) = S(J,J) + DCMPLX(0D0, W)
         X(J) = B(J)
         Y(J) = B(J)
         U(J) = -B(J)
   20 CONTINUE
      CALL ZGESV(N, 1, S, NMAX, IPIV, X, NMAX, INFO)
      IF (INFO .NE. 0) STOP 'W is a resonance'
      GAIN = ABS(ZDOTU(N, Y, 1, X, 1))
C
      CALL DLACPY('All', N, N, A, LDA, T, NMAX)
      CALL DGESVX('Equilibrate', 'No transpose', N, 1, T, NMAX, Q, NMAX,
     $            IPIV, EQUED, R, C, U, NMAX, REST, N, RCOND, FERR,
     $            BERR, WORK, IWORK, INFO)
      IF (STABLE .EQ. N) THEN
         VERDCT = 'stable, ' // EQUED
      ELSE
         VERDCT = 'unstable, ' // EQUED
      END IF
      END
C
      LOGICAL FUNCTION LEFT(RE, IM)
      DOUBLE PRECISION RE, IM
      LEFT = RE .LT. 0D0
      END
