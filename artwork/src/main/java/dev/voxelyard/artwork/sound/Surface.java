package dev.voxelyard.artwork.sound;

/** A material, known by the sound of one blow on it. A step, a placing and a breaking are all made of such blows. */
enum Surface {
    STONE {
        @Override
        void blow(Clip clip, double at, double pitch, double gain) {
            clip.ring(at, 150 * pitch, 0.014, 0.6 * gain);
            clip.noise(at, 0.0015, 0.016, 750 * pitch, 1.2, gain);
            clip.strike(at, 1150 * pitch, SLAB, 0.008, 0.45 * gain);
            clip.grains(at, 0.07, 10, 1800, 4200, 0.25 * gain);
        }
    },
    WOOD {
        @Override
        void blow(Clip clip, double at, double pitch, double gain) {
            clip.strike(at, 205 * pitch, PLANK, 0.03, gain);
            clip.noise(at, 0.0015, 0.009, 1100 * pitch, 1, 0.45 * gain);
        }
    },
    METAL {
        @Override
        void blow(Clip clip, double at, double pitch, double gain) {
            clip.ring(at, 140 * pitch, 0.018, 0.7 * gain);
            clip.strike(at, 430 * pitch, PLATE, 0.07, 0.55 * gain);
            clip.noise(at, 0.0015, 0.007, 2400 * pitch, 1, 0.4 * gain);
        }
    },
    GLASS {
        @Override
        void blow(Clip clip, double at, double pitch, double gain) {
            clip.noise(at, 0.0015, 0.01, 480 * pitch, 1.5, 0.7 * gain);
            clip.strike(at, 1650 * pitch, PANE, 0.028, 0.55 * gain);
        }
    },
    GROUND {
        @Override
        void blow(Clip clip, double at, double pitch, double gain) {
            clip.ring(at, 110 * pitch, 0.018, 0.5 * gain);
            clip.noise(at, 0.005, 0.026, 360 * pitch, 0.9, 0.8 * gain);
            clip.grains(at, 0.13, 30, 700 * pitch, 2500 * pitch, 0.5 * gain);
        }
    },
    GRASS {
        @Override
        void blow(Clip clip, double at, double pitch, double gain) {
            clip.noise(at, 0.008, 0.022, 210 * pitch, 1, 0.8 * gain);
            clip.noise(at, 0.025, 0.04, 2300 * pitch, 0.8, 0.28 * gain);
            clip.grains(at, 0.17, 45, 1900 * pitch, 4800 * pitch, 0.3 * gain);
        }
    },
    SAND {
        @Override
        void blow(Clip clip, double at, double pitch, double gain) {
            clip.noise(at, 0.012, 0.025, 190 * pitch, 1, 0.6 * gain);
            clip.noise(at, 0.03, 0.04, 1350 * pitch, 0.6, 0.45 * gain);
            clip.grains(at + 0.01, 0.18, 110, 1600 * pitch, 4200 * pitch, 0.13 * gain);
        }
    },
    SNOW {
        @Override
        void blow(Clip clip, double at, double pitch, double gain) {
            clip.noise(at, 0.015, 0.035, 250 * pitch, 1, 0.5 * gain);
            clip.grains(at, 0.2, 75, 650 * pitch, 1700 * pitch, 0.7 * gain);
            clip.grains(at + 0.02, 0.15, 25, 2200, 3800, 0.2 * gain);
        }
    },
    CARPET {
        @Override
        void blow(Clip clip, double at, double pitch, double gain) {
            clip.noise(at, 0.009, 0.026, 230 * pitch, 1, gain);
            clip.noise(at, 0.02, 0.03, 950 * pitch, 0.6, 0.2 * gain);
        }
    };

    static final double[] PLANK = {1, 1.62, 2.41, 3.7, 5.3};
    static final double[] PLATE = {1, 1.59, 2.3, 2.92, 4.15, 5.6, 7.3};
    private static final double[] SLAB = {1, 1.47, 2.2, 2.9};
    private static final double[] PANE = {1, 1.52, 2.32, 3.1};

    abstract void blow(Clip clip, double at, double pitch, double gain);

    /** The heel, and then the toe. */
    void step(Clip clip) {
        double pitch = clip.between(0.9, 1.1);
        blow(clip, 0, pitch, 1);
        blow(clip, clip.between(0.055, 0.08), pitch * 1.18, clip.between(0.3, 0.45));
    }

    /** A heavy blow, and the block settling. */
    void place(Clip clip) {
        double pitch = clip.between(0.8, 0.92);
        clip.ring(0, 125 * pitch, 0.025, 0.4);
        blow(clip, 0, pitch, 1);
        blow(clip, 0.028, pitch * 1.1, 0.3);
    }

    /** A crack, and then ever smaller pieces falling. */
    void shatter(Clip clip) {
        int pieces = this == GLASS ? 20 : 8;
        blow(clip, 0, clip.between(0.75, 0.9), 1);
        clip.grains(0, 0.12, 20, 900, this == CARPET ? 1800 : 3800, 0.45);
        for (int piece = 1; piece <= pieces; piece++) {
            double late = (piece - clip.between(0, 0.7)) / pieces;
            blow(clip, 0.02 + 0.3 * late, clip.between(0.95, 1.3) + 0.3 * late, 0.6 * StrictMath.exp(-2.4 * late));
        }
    }
}
