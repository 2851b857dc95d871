"""The Specifications of 1968 and 1980, and the Guide."""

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

OLD, NEW, GUIDE = "aisi-1968", "aisi-1980", "guide-1981"
SPAN = {"span": 96, "bearing": 2.5, "end_bearing": 4}

BEAMS = [
    referred(OLD, HAT, LIPPED, SPAN, NOMINAL, loading="third_points", load=1),
    referred(OLD, HAT, SPAN, ALLOWABLE, loading="midspan", load=0.1, compression="bottom"),
    referred(OLD, STUD, LIPPED, ALLOWABLE, unbraced_length=30, bearing=2, thickness=0.05),
    referred(OLD, STUD, LIPPED, ALLOWABLE, unbraced_length=60, bearing=2, depth=4, radius=0.05),
    referred(OLD, POST, LIPPED, unbraced_length=180, end_moment_ratio=-0.5, bearing=3),
    referred(NEW, ZEE, SLOPING, SPAN, ALLOWABLE, unbraced_length=48, loading="uniform", load=2),
    referred(
        NEW, ZEE, SLOPING, SPAN, ALLOWABLE, unbraced_length=48, loading="uniform", load=2, lip=0.5
    ),
    referred(NEW, STUD, BRACED, bearing=4, width=0.9, Fy=40),
    referred(NEW, STUD, BRACED, bearing=2, width=1.2, Fy=30, depth=3.5),
    referred(NEW, STUD, BRACED, bearing=2, width=1.5),
    referred(NEW, STUD, LIPPED, BRACED, axis="y", compression="bottom"),
    referred(NEW, STUD, LIPPED, BRACED, axis="y", compression="bottom", lip=0.3),
    referred(NEW, BOX, SPAN, ALLOWABLE, loading="two_points", load_offset=30, load=2.5),
    referred(NEW, BOX, axis="y", bearing=4.5, depth=3),
    referred(NEW, BOX, ALLOWABLE, depth=4, stiffener_spacing=3),
    referred(NEW, BOX, ALLOWABLE, depth=4, stiffener_spacing=5),
    referred(NEW, HAT, LIPPED, loading="quarter_points", span=24, bearing=2, flange=2.5, width=2),
    referred(NEW, HAT, PLATE, loading="midspan", span=40),
    referred(NEW, HAT, PLATE, NOMINAL, plate_Fy=25, loading="midspan", span=40, load=3.2),
    referred(NEW, HAT, PLATE, plate_Fy=25, loading="midspan", span=24, width=1.5),
    referred(NEW, STUD, BRACED, width=0.7, depth=11),
    referred(NEW, ZEE, SLOPING, unbraced_length=100),
    referred(NEW, STUD, LIPPED, BRACED, lip=0.3, loading="midspan", span=96),
    referred(NEW, HAT, PLATE, compression="bottom"),
    referred(GUIDE, BOX, bearing=2),
    referred(GUIDE, POST, LIPPED, BRACED, bearing=2),
    referred(GUIDE, HAT, LIPPED, loading="third_points", span=60, bearing=2),
]

DEMANDS = {"moment": 20, "shear": 1.5, "reaction": 1, "bearing": 3}
INTERACTIONS = [
    referred(OLD, STUD, LIPPED, DEMANDS, ALLOWABLE, unbraced_length=50),
    referred(NEW, STUD, LIPPED, DEMANDS, ALLOWABLE, BRACED),
    referred(NEW, POST, LIPPED, DEMANDS, ALLOWABLE, BRACED),
    referred(NEW, POST, LIPPED, DEMANDS, NOMINAL, BRACED, depth=10),
    referred(NEW, POST, LIPPED, DEMANDS, NOMINAL, BRACED, depth=3, width=1.75),
    referred(NEW, POST, LIPPED, SPAN, BRACED, loading="midspan", depth=3, width=1.75),
]

RESERVE = {"inelastic_reserve": True, "thickness": 0.1, "Fy": 40}
RESERVES = [
    *(referred(NEW, HAT, RESERVE, width=width) for width in (3, 3.7, 4.5)),
    referred(NEW, HAT, RESERVE, compression="bottom"),
    referred(NEW, HAT, RESERVE, depth=7, flange=2.5, width=3),
    referred(NEW, HAT, RESERVE, depth=10.5),
    referred(NEW, HAT, RESERVE, NOMINAL, width=3, shear=3),
    referred(NEW, HAT, RESERVE, NOMINAL, width=3, shear=12),
    referred(NEW, HAT, RESERVE, ALLOWABLE, width=3, loading="midspan", span=120),
    # The web of a Z lies on its y axis, and is no compression flange there.
    referred(NEW, ZEE, SLOPING, BRACED, RESERVE, axis="y", depth=3),
]

COLD = {"cold_work": True, "Fu": 52}
COLD_WORK = [
    referred(NEW, BOX, COLD, STOCKY, NOMINAL, loading="midspan", span=80, load=1),
    # This lip is adequate at the sheet's yield strength, and would not be at the raised one.
    referred(NEW, STUD, BRACED, COLD, STOCKY, lip=0.845, width=3.14),
    referred(NEW, BOX, COLD, Fy=36),
    referred(NEW, ZEE, SLOPING, BRACED, COLD, STOCKY, lip=1),
    referred(NEW, ZEE, SLOPING, COLUMN, COLD, STOCKY, lip=1, length=30),
    referred(NEW, BOX, COLUMN, COLD, STOCKY, NOMINAL, length=30, axial=20, moment=15),
    referred(NEW, BOX, COLUMN, COLD, Fy=36, length=30),
]

PUSHED = {"axial": 6, "moment": 15, "Cm": 0.85}
COLUMNS = [
    *(referred(OLD, STUD, LIPPED, COLUMN, ALLOWABLE, length=L) for L in (0, 48, 130)),
    referred(OLD, STUD, LIPPED, COLUMN, ALLOWABLE, length=48, lip=0.3),
    referred(OLD, HAT, COLUMN, length=60),
    referred(OLD, HAT, PLATE, COLUMN, length=60),
    referred(OLD, HAT, LIPPED, COLUMN, length=120),
    referred(OLD, POST, LIPPED, COLUMN, length=30, length_t=120),
    referred(NEW, POST, LIPPED, COLUMN, PUSHED, ALLOWABLE, length=60, lip=0.3),
    referred(OLD, BOX, STOCKY, COLUMN, length=50),
    # Twist is not the weaker mode, so its safety factor does not undo the thick column's.
    referred(NEW, POST, STOCKY, COLUMN, ALLOWABLE, lip=0.75, length=30, length_t=15),
    referred(NEW, POST, LIPPED, COLUMN, PUSHED, ALLOWABLE, length=90),
    referred(NEW, POST, LIPPED, COLUMN, PUSHED, ALLOWABLE, length=90, axial=1),
    referred(NEW, BOX, COLUMN, PUSHED, NOMINAL, length=200, Cm=0.3, moment=50),
    referred(NEW, STUD, LIPPED, COLUMN, PUSHED, NOMINAL, length_x=0, length_y=40, length_t=0),
    referred(NEW, STUD, LIPPED, COLUMN, PUSHED, NOMINAL, length=40, length_t=0, axis="y", moment=2),
]

WORKED = [*BEAMS, *INTERACTIONS, *RESERVES, *COLD_WORK, *COLUMNS]
