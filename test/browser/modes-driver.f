C     Calls examples/fortran/modes.f with the data of modes.ts.
      PROGRAM DRIVER
      DOUBLE PRECISION A(3,3), B(3), GAIN, REST(3), RCOND
      INTEGER STABLE
      CHARACTER*12 VERDCT
      DATA A / -1D0, -4D3, 0D0, 2D0, -1D3, 1D0, 0D0, 1D3, 0.5D0 /
      DATA B / 1D0, 0D0, 2D0 /
      CALL MODES('Quiet', 3, A, 3, B, 2D0, STABLE, GAIN, REST, RCOND,
     $           VERDCT)
      WRITE (*,'(A)') VERDCT
      WRITE (*,*) STABLE, GAIN, RCOND, REST
      END
