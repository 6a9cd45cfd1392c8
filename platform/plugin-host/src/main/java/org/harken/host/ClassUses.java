package org.harken.host;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.harken.api.HarkenException;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * What one class file asks of other classes.
 *
 * @param name its own name
 * @param interfaces those that it declares
 * @param members the fields and methods that it uses, or implements with a lambda
 */
record ClassUses(String name, List<String> interfaces, Set<Member> members) {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int VERSION_AT = 6;

  /** A class file's version is that of its Java release plus this. */
  private static final int VERSION_OFFSET = 44;

  record Member(String owner, String name, String descriptor) {}

  static ClassUses read(String file, byte[] bytes) {
    ByteBuffer header = ByteBuffer.wrap(bytes.clone());
    if (bytes.length < VERSION_AT + Short.BYTES || header.getInt(0) != MAGIC) {
      throw new HarkenException("it is broken: " + file + " is not a class file");
    }
    int needed = header.getShort(VERSION_AT) - VERSION_OFFSET;
    int running = Runtime.version().feature();
    if (needed > running) {
      throw new HarkenException(
          "it needs Java %s, and this is Java %s; compile it with --release %s"
              .formatted(needed, running, running));
    }
    // ASM refuses versions from after its own release, though the parts read here do not change.
    ClassReader reader = new ClassReader(header.putShort(VERSION_AT, (short) Opcodes.V17).array());
    Set<Member> members = new LinkedHashSet<>();
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Collector(members);
          }
        },
        ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return new ClassUses(
        dotted(reader.getClassName()),
        Arrays.stream(reader.getInterfaces()).map(ClassUses::dotted).toList(),
        members);
  }

  String packageName() {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  private static String dotted(String internalName) {
    return internalName.replace('/', '.');
  }

  private static final class Collector extends MethodVisitor {
    private final Set<Member> members;

    Collector(Set<Member> members) {
      super(Opcodes.ASM9);
      this.members = members;
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      add(owner, name, descriptor);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      add(owner, name, descriptor);
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle factory, Object... arguments) {
      if (factory.getOwner().equals("java/lang/invoke/LambdaMetafactory")
          && arguments[1] instanceof Handle body) {
        add(Type.getReturnType(descriptor).getInternalName(), name, arguments[0].toString());
        add(body.getOwner(), body.getName(), body.getDesc());
      }
    }

    private void add(String owner, String name, String descriptor) {
      members.add(new Member(dotted(owner), name, descriptor));
    }
  }
}
