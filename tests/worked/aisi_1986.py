"""The Specification of 1986, and the Automotive Manual."""

from worked._members import (
    ALLOWABLE,
    BOX,
    BRACED,
    COLUMN,
    HAT,
    LIPPED,
    NOMINAL,
    PLATE,
    POST,
    SLOPING,
    STOCKY,
    STUD,
    ZEE,
    referred,
)

SPEC, MANUAL = "aisi-1986", "automotive-manual"
SPAN = {"span": 96, "bearing": 2.5, "end_bearing": 4}

BEAMS = [
    referred(SPEC, STUD, LIPPED, SPAN, NOMINAL, unbraced_length=48, loading="midspan", load=1),
    referred(SPEC, STUD, LIPPED, ALLOWABLE, unbraced_length=130, bearing=2, depth=10, width=3.2),
    referred(SPEC, STUD, LIPPED, ALLOWABLE, unbraced_length=200, bearing=2, depth=4, width=1.5),
    referred(SPEC, STUD, bearing=4, unbraced_length=30, end_moment_ratio=0.2),
    referred(SPEC, STUD, LIPPED, unbraced_length=100, axis="y", compression="bottom"),
    referred(SPEC, STUD, unbraced_length=100, axis="y", end_moment_ratio=-0.5),
    *(referred(SPEC, ZEE, SLOPING, unbraced_length=length) for length in (20, 70)),
    referred(SPEC, POST, LIPPED, ALLOWABLE, unbraced_length=200, bearing=3),
    referred(SPEC, POST, LIPPED, BRACED, SPAN, loading="midspan", depth=3, width=1.5),
    referred(
        SPEC,
        STUD,
        LIPPED,
        unbraced_length=200,
        axis="y",
        compression="bottom",
        end_moment_ratio=-0.5,
    ),
    referred(SPEC, STUD, LIPPED, BRACED, SPAN, loading="midspan"),
    referred(SPEC, STUD, LIPPED, NOMINAL, unbraced_length=90, moment=15, reaction=1, bearing=2),
    referred(SPEC, HAT, LIPPED, unbraced_length=100, compression="bottom"),
    referred(SPEC, HAT, unbraced_length=100, axis="y"),
    referred(SPEC, HAT, PLATE, compression="bottom"),
    # The lips reach above the neutral axis, while their brims are in tension.
    referred(SPEC, HAT, depth=1.5, lip=1.2, flange=2, width=1.5),
    referred(SPEC, HAT, loading="third_points", span=24, flange=2.5, width=2),
    *(
        referred(SPEC, BOX, NOMINAL, loading="uniform", span=96, deflection_procedure="II", load=P)
        for P in (0.5, 1.5, 3.5, 4.5)
    ),
    referred(SPEC, BOX, loading="midspan", span=60, stiffener_spacing=4, depth=9),
    referred(SPEC, BOX, NOMINAL, moment=30, shear=9, stiffener_spacing=4),
]

RESERVE = {"inelastic_reserve": True, "thickness": 0.1, "Fy": 40}
RESERVES = [
    *(referred(SPEC, HAT, RESERVE, width=width) for width in (3, 3.7, 4.5)),
    referred(SPEC, HAT, RESERVE, compression="bottom", flange=2.2, width=1),
    referred(SPEC, HAT, RESERVE, depth=7, flange=2.5, width=3),
    *(referred(SPEC, HAT, RESERVE, ALLOWABLE, width=3, shear=V) for V in (3, 9)),
    referred(SPEC, HAT, RESERVE, width=3, loading="midspan", span=120),
    referred(SPEC, HAT, RESERVE, BRACED, axis="y"),
]

COLD = {"cold_work": True, "Fu": 52}
COLD_WORK = [
    referred(SPEC, STUD, BRACED, COLD, STOCKY, lip=0.8),
    referred(SPEC, STUD, COLUMN, COLD, STOCKY, lip=0.8, length=40),
]

PUSHED = {"axial": 6, "moment": 15, "Cm": 0.85}
COLUMNS = [
    *(referred(SPEC, STUD, LIPPED, COLUMN, ALLOWABLE, length=L) for L in (0, 48, 130)),
    referred(SPEC, STUD, COLUMN, length=20),
    referred(SPEC, HAT, PLATE, COLUMN, length=80),
    referred(SPEC, ZEE, SLOPING, COLUMN, length_x=120, length_y=60, length_t=60),
    *(referred(SPEC, BOX, STOCKY, COLUMN, ALLOWABLE, length=L) for L in (0, 50, 150)),
    referred(SPEC, STUD, LIPPED, COLUMN, PUSHED, NOMINAL, length=40, length_t=80),
    referred(SPEC, HAT, LIPPED, COLUMN, PUSHED, NOMINAL, length=50, length_x=70, axis="y"),
    referred(SPEC, BOX, COLUMN, PUSHED, ALLOWABLE, length=100),
]

LOCAL_BUCKLING = [
    referred(MANUAL, HAT),
    referred(MANUAL, STUD, BRACED, width=0.8, Fpr=30),
    referred(MANUAL, STUD, LIPPED, BRACED),
    referred(MANUAL, BOX, COLUMN, length=0),
]

WORKED = [*BEAMS, *RESERVES, *COLD_WORK, *COLUMNS, *LOCAL_BUCKLING]
