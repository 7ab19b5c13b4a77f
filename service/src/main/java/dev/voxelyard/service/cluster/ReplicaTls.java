package dev.voxelyard.service.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import java.util.HexFormat;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509ExtendedTrustManager;

/**
 * Mutual TLS between replicas, with nothing to issue or renew: each derives the same Ed25519 key and self-signed
 * certificate from the cluster's key, and trusts that certificate alone.
 */
final class ReplicaTls {
    static final String PROTOCOL = "TLSv1.3";
    static final String ALIAS = "replica";
    /** The store never leaves memory, but its interface wants a password. */
    static final String STORE_PASSWORD = "in-memory";

    private static final String ED25519 = "Ed25519";
    private static final int SEQUENCE = 0x30;
    private static final int BIT_STRING = 0x03;

    private final KeyStore keys;
    private final SSLContext context;

    ReplicaTls(byte[] clusterKey) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(ED25519);
            generator.initialize(NamedParameterSpec.ED25519, new Seed(clusterKey));
            KeyPair pair = generator.generateKeyPair();
            Certificate certificate = selfSigned(pair);
            keys = KeyStore.getInstance("JKS");
            keys.load(null, null);
            keys.setKeyEntry(ALIAS, pair.getPrivate(), STORE_PASSWORD.toCharArray(), new Certificate[] {certificate});
            keys.setCertificateEntry("trusted", certificate);
            KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            managers.init(keys, STORE_PASSWORD.toCharArray());
            context = SSLContext.getInstance(PROTOCOL);
            context.init(managers.getKeyManagers(), new TrustManager[] {new Pinned(certificate)}, null);
        } catch (GeneralSecurityException | IOException missing) {
            throw new IllegalStateException("Every Java runtime has Ed25519 and TLS 1.3", missing);
        }
    }

    /** The key with its certificate. As a trust store, it trusts that certificate. */
    KeyStore keys() {
        return keys;
    }

    SSLContext context() {
        return context;
    }

    /** The JDK reads certificates but has no public way to write one. The layout is that of RFC 5280, section 4.1. */
    private static Certificate selfSigned(KeyPair pair) throws GeneralSecurityException {
        HexFormat hex = HexFormat.of();
        byte[] versionAndSerial = hex.parseHex("a003020102" + "020101");
        byte[] algorithm = der(SEQUENCE, hex.parseHex("06032b6570"));
        byte[] commonName = der(SEQUENCE, hex.parseHex("0603550403"), text(0x0c, "Voxelyard replica"));
        byte[] name = der(SEQUENCE, der(0x31, commonName));
        byte[] forEver = der(SEQUENCE, text(0x17, "700101000000Z"), text(0x18, "99991231235959Z"));
        byte[] signed = der(
                SEQUENCE,
                versionAndSerial,
                algorithm,
                name,
                forEver,
                name,
                pair.getPublic().getEncoded());
        Signature signature = Signature.getInstance(ED25519);
        signature.initSign(pair.getPrivate());
        signature.update(signed);
        byte[] whole = der(SEQUENCE, signed, algorithm, der(BIT_STRING, new byte[1], signature.sign()));
        return CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(whole));
    }

    private static byte[] text(int tag, String text) {
        return der(tag, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A tag, a length below 65,536, and the parts. */
    private static byte[] der(int tag, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        if (length > 0xff) {
            out.write(0x82);
            out.write(length >> Byte.SIZE);
        } else if (length > 0x7f) {
            out.write(0x81);
        }
        out.write(length);
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    /** An Ed25519 private key is the 32 bytes that its generator draws. */
    private static final class Seed extends SecureRandom {
        private static final long serialVersionUID = 1L;

        private final byte[] key;

        Seed(byte[] key) {
            this.key = key;
        }

        @Override
        public void nextBytes(byte[] bytes) {
            System.arraycopy(key, 0, bytes, 0, bytes.length);
        }
    }

    /** Host names prove nothing here, so none is checked. */
    private static final class Pinned extends X509ExtendedTrustManager {
        private final Certificate own;

        Pinned(Certificate own) {
            this.own = own;
        }

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
            requireOwn(chain);
        }

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket)
                throws CertificateException {
            requireOwn(chain);
        }

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine)
                throws CertificateException {
            requireOwn(chain);
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
            requireOwn(chain);
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket)
                throws CertificateException {
            requireOwn(chain);
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine)
                throws CertificateException {
            requireOwn(chain);
        }

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }

        private void requireOwn(X509Certificate[] chain) throws CertificateException {
            if (chain.length == 0 || !own.equals(chain[0])) {
                throw new CertificateException(
                        "The peer has another database, or another VOXELYARD_CLUSTER_SECRET or VOXELYARD_ADMIN_TOKEN");
            }
        }
    }
}
