package dev.voxelyard.client.app;

import dev.voxelyard.protocol.client.ProblemException;
import dev.voxelyard.protocol.client.VoxelyardException;

/** The client cannot go on. The message is one line for the user. */
public final class ClientFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ClientFailure(String message) {
        super(message);
    }

    /** Adds to the service's words what a user of this client can do about them. */
    static ClientFailure of(VoxelyardException failure, Launch launch) {
        if (!(failure instanceof ProblemException problem)) {
            return new ClientFailure(String.valueOf(failure.getMessage()));
        }
        if (problem.code().equals(ProblemException.NOT_VOXELYARD)) {
            return new ClientFailure(problem.detail());
        }
        if (problem.status() == 401 && launch.signedIn()) {
            return new ClientFailure(
                    launch.client().address() + " refused the token in VOXELYARD_TOKEN: it is wrong, or was revoked.");
        }
        boolean mayBePrivate =
                !launch.signedIn() && (problem.status() == 401 || problem.code().equals("world-not-found"));
        return new ClientFailure(problem.detail() + (mayBePrivate ? " A token goes into VOXELYARD_TOKEN." : ""));
    }
}
