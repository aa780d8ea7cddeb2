import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites Pandalus's own classes in a jar, so that each lambda is an ordinary class and each
 * record has ordinary {@code equals} and {@code hashCode} methods. The compiler leaves these for
 * Java to make at every start, which costs a cold build about a twentieth of its time.
 */
final class Desugar {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type OBJECTS = Type.getType(Objects.class);
  private static final String CLASS = ".class";

  private Desugar() {}

  /** The one argument is the jar, which is replaced. */
  public static void main(String[] arguments) throws IOException {
    Path jar = Path.of(arguments[0]);
    Map<String, byte[]> files = new LinkedHashMap<>();
    Map<String, ClassNode> own = new TreeMap<>();
    LocalDateTime time;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      time = zip.entries().nextElement().getTimeLocal();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        byte[] bytes = zip.getInputStream(entry).readAllBytes();
        files.put(entry.getName(), bytes);
        if (entry.getName().startsWith("org/pandalus/") && entry.getName().endsWith(CLASS)) {
          ClassNode type = new ClassNode();
          new ClassReader(bytes).accept(type, 0);
          own.put(type.name, type);
        }
      }
    }
    List<ClassNode> types = new ArrayList<>(own.values());
    for (ClassNode type : own.values()) {
      types.addAll(rewrite(type, type.nestHostClass == null ? type : own.get(type.nestHostClass)));
    }
    for (ClassNode type : types) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      files.put(type.name + CLASS, writer.toByteArray());
    }
    replace(jar, files, time);
  }

  private static void replace(Path jar, Map<String, byte[]> files, LocalDateTime time)
      throws IOException {
    Path draft = jar.resolveSibling(jar.getFileName() + ".draft");
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(time);
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
    Files.move(draft, jar, StandardCopyOption.REPLACE_EXISTING);
  }

  /** Gives the classes of its lambdas. They join its nest, to reach its private methods. */
  private static List<ClassNode> rewrite(ClassNode type, ClassNode nestHost) {
    List<ClassNode> lambdas = new ArrayList<>();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site) {
          if (isPlainLambda(site)) {
            ClassNode lambda = lambda(type.name + "$Lambda$" + lambdas.size(), type.version, site);
            lambda.visitNestHost(nestHost.name);
            nestHost.visitNestMember(lambda.name);
            method.instructions.set(
                site, new MethodInsnNode(INVOKESTATIC, lambda.name, "capture", site.desc));
            lambdas.add(lambda);
          } else if (site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")) {
            writeOut(method, site);
          }
        }
      }
    }
    return lambdas;
  }

  /** Java goes on making any that is serialisable, needs a bridge or calls a superclass. */
  private static boolean isPlainLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getName().equals("metafactory")
        && ((Handle) site.bsmArgs[1]).getTag() != H_INVOKESPECIAL;
  }

  private static ClassNode lambda(String name, int version, InvokeDynamicInsnNode site) {
    ClassNode type = new ClassNode();
    String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
    type.visit(
        version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        name,
        null,
        OBJECT.getInternalName(),
        interfaces);
    Type self = Type.getObjectType(name);
    Type[] captured = Type.getArgumentTypes(site.desc);
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, type);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      type.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, field(i), captured[i]);
    }
    code.returnValue();
    addFactory(type, constructor, site);
    addCall(type, site);
    return type;
  }

  private static String field(int index) {
    return "captured" + index;
  }

  /** As in Java's own, a lambda that captures nothing is always the same object. */
  private static void addFactory(ClassNode type, Method constructor, InvokeDynamicInsnNode site) {
    Type self = Type.getObjectType(type.name);
    boolean shared = constructor.getArgumentTypes().length == 0;
    Method factory = new Method("capture", site.desc);
    Method maker = shared ? Method.getMethod("void <clinit>()") : factory;
    GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, maker, null, null, type);
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    if (shared) {
      type.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "ONE", self.getDescriptor(), null, null);
      code.putStatic(self, "ONE", self);
      code.returnValue();
      code = new GeneratorAdapter(ACC_STATIC, factory, null, null, type);
      code.getStatic(self, "ONE", self);
    }
    code.returnValue();
  }

  /** The interface's method, as {@link java.lang.invoke.LambdaMetafactory} specifies it. */
  private static void addCall(ClassNode type, InvokeDynamicInsnNode site) {
    Type erased = (Type) site.bsmArgs[0];
    Handle target = (Handle) site.bsmArgs[1];
    Type[] given = ((Type) site.bsmArgs[2]).getArgumentTypes();
    Type owner = Type.getObjectType(target.getOwner());
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type result = Type.getReturnType(target.getDesc());
    GeneratorAdapter code =
        new GeneratorAdapter(
            ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, type);
    int call = INVOKESTATIC;
    if (target.getTag() == H_NEWINVOKESPECIAL) {
      call = INVOKESPECIAL;
      result = owner;
      code.newInstance(owner);
      code.dup();
    } else if (target.getTag() != H_INVOKESTATIC) {
      call = target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
      wanted.add(0, owner);
    }
    Type[] captured = Type.getArgumentTypes(site.desc);
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(Type.getObjectType(type.name), field(i), captured[i]);
    }
    for (int i = 0; i < given.length; i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], given[i]);
      convert(code, given[i], wanted.get(captured.length + i));
    }
    code.visitMethodInsn(
        call, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    convert(code, result, erased.getReturnType());
    code.returnValue();
  }

  /** Widens, boxes, unboxes or casts. A result that is not wanted is dropped by the return. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to) || to.equals(Type.VOID_TYPE)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (!isPrimitive(to)) {
      code.checkCast(to);
    } else if (from.equals(Type.getType(Character.class))) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  /**
   * A record's method, as {@link Record} specifies it. Its toString is seldom called, and stays.
   */
  private static void writeOut(MethodNode method, InvokeDynamicInsnNode site) {
    if (site.name.equals("toString")) {
      return;
    }
    Type record = (Type) site.bsmArgs[0];
    List<Handle> fields = List.of(site.bsmArgs).stream().skip(2).map(Handle.class::cast).toList();
    method.instructions.clear();
    method.localVariables.clear();
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    if (site.name.equals("equals")) {
      writeEquals(code, record, fields);
    } else {
      writeHashCode(code, record, fields);
    }
  }

  private static void writeEquals(GeneratorAdapter code, Type record, List<Handle> fields) {
    Label unequal = new Label();
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, unequal);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.loadThis();
      code.getField(record, field.getName(), type);
      code.loadArg(0);
      code.checkCast(record);
      code.getField(record, field.getName(), type);
      if (isPrimitive(type)) {
        code.invokeStatic(
            wrapper(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
        code.ifZCmp(GeneratorAdapter.NE, unequal);
      } else {
        code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
        code.ifZCmp(GeneratorAdapter.EQ, unequal);
      }
    }
    code.push(true);
    code.returnValue();
    code.mark(unequal);
    Object[] locals = {record.getInternalName(), OBJECT.getInternalName()};
    code.visitFrame(F_NEW, locals.length, locals, 0, null);
    code.push(false);
    code.returnValue();
  }

  /** {@code 31 h + hash(field)} for each field in turn, from zero, which is what Java computes. */
  private static void writeHashCode(GeneratorAdapter code, Type record, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      code.getField(record, field.getName(), type);
      code.invokeStatic(
          isPrimitive(type) ? wrapper(type) : OBJECTS,
          new Method("hashCode", Type.INT_TYPE, new Type[] {isPrimitive(type) ? type : OBJECT}));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private static Type wrapper(Type primitive) {
    return Type.getType(
        MethodType.fromMethodDescriptorString("()" + primitive, null).wrap().returnType());
  }
}
