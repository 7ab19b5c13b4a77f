package dev.voxelyard.service.cluster;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import org.apache.catalina.connector.Request;

/**
 * A forwarded request whose body, once asked for, is taken to its end even if the route refuses it halfway. Tomcat
 * would hang up on a sender that had expected "100 Continue", and the refusal would be lost with the connection.
 */
final class PatientRequest extends HttpServletRequestWrapper {
    private final Request original;

    PatientRequest(Request original) {
        super(original.getRequest());
        this.original = original;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        ServletInputStream wire = super.getInputStream();
        return new ServletInputStream() {
            @Override
            public int read() throws IOException {
                return askedFor(wire.read());
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return length == 0 ? 0 : askedFor(wire.read(buffer, offset, length));
            }

            @Override
            public boolean isFinished() {
                return wire.isFinished();
            }

            @Override
            public boolean isReady() {
                return wire.isReady();
            }

            @Override
            public void setReadListener(ReadListener listener) {
                wire.setReadListener(listener);
            }
        };
    }

    private int askedFor(int read) {
        original.getCoyoteRequest().setExpectation(false);
        return read;
    }
}
