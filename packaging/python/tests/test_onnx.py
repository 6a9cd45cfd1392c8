import importlib.util
import os
import shutil
import signal
import subprocess
import zipfile
from pathlib import Path

import jpype
import numpy as np
import pytest
import soundfile
import torch

import harken


@pytest.fixture
def jar(root, tmp_path):
    (tmp_path / "plugins").mkdir()
    return Path(shutil.copy(root / "extensions/onnx/target/harken-onnx.jar", tmp_path / "plugins"))


@pytest.fixture
def java():
    """Returns Java's classes from a JVM inside this process, which Harken must not mind."""
    jars = sorted(map(str, Path(harken.__file__).with_name("jars").glob("*.jar")))
    # Debian moves JPype's own jar to where JPype does not look.
    jpype.startJVM(classpath=[*jars, "/usr/share/java/org.jpype.jar"])
    return jpype.JClass


@pytest.fixture
def example(root):
    spec = importlib.util.spec_from_file_location("train", root / "examples/pytorch/train.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    torch.manual_seed(1)
    return module


class Weigher(torch.nn.Module):
    def __init__(self, width):
        super().__init__()
        self.layers = torch.nn.Sequential(
            torch.nn.Linear(32, width), torch.nn.Tanh(), torch.nn.Linear(width, 32)
        )

    def forward(self, ratemap):
        return self.layers(ratemap / 10).sigmoid()

    def export(self, file):
        axes = {"ratemap": {0: "frames"}}
        torch.onnx.export(self, torch.zeros(9, 32), file, input_names=[*axes], dynamic_axes=axes)
        return file


def test_a_weighting_gives_pytorchs_output(demo, jar, tmp_path):
    net = Weigher(16)
    model = net.export(tmp_path / "net.onnx")
    found = harken.features(demo, plugins=jar.parent, weighting="onnx", weighting__model=model)
    expected = net(torch.tensor(found.ratemap)).detach()
    np.testing.assert_allclose(found.weights, expected, atol=1e-4)


def test_the_examples_network_gives_pytorchs_output_from_audio_alone(demo, jar, example, tmp_path):
    net = example.Net().eval()
    net.frames[-1].weight.data *= 100
    example.export(net, str(tmp_path / "net.onnx"))
    samples = np.ascontiguousarray(soundfile.read(demo, dtype="float32", frames=32000)[0].T)
    settings = tmp_path / "net.properties"
    settings.write_text(Path(example.__file__).with_name(settings.name).read_text())
    found = harken.locate(samples, 16000, plugins=jar.parent, config=settings, expect="anywhere")
    expected = net(torch.tensor(samples)[None])[0, :-1].softmax(0).detach()
    assert expected.max() > 3 * expected.min()
    np.testing.assert_allclose(found.belief, expected, atol=1e-4)


def test_hot_swaps_leak_no_native_memory(demo, jar, java, tmp_path):
    model = Weigher(80_000).export(tmp_path / "net.onnx")
    short = java("org.harken.api.Ears")(*soundfile.read(demo, dtype="float32", frames=1600)[0].T)
    host = java("org.harken.host.PluginHost").watch(jar.parent, print)
    built = java("org.harken.Harken").builder().plugins(host).set("weighting", "onnx")
    sizes, plugins = [], set()
    with built.set("weighting.model", str(model)).build() as it, it.tracker(16000) as tracker:
        for swap in range(16):
            with zipfile.ZipFile(jar, "a") as archive:
                archive.writestr(f"swap-{swap}", "")
            host.scan()
            tracker.push(short)
            plugins |= {o.plugin().hashCode() for o in it.plugins() if o.origin() == jar.name}
            sizes.append(native_bytes())
    assert len(plugins) == 3 * len(sizes)
    assert sizes[-1] - sizes[5] < 4 * model.stat().st_size
    assert harken.locate(demo).azimuth == 30


def native_bytes():
    """Returns the resident memory that lies outside Java's heap, as /proc/self/smaps tells it."""
    total, counts = 0, True
    for line in Path("/proc/self/smaps").read_text().splitlines():
        first = line.split()[0]
        if "-" in first:
            # With compressed pointers, the heap lies under 32 GB.
            counts = int(first.split("-")[0], 16) >= 1 << 35
        elif first == "Rss:" and counts:
            total += 1024 * int(line.split()[1])
    return total


def test_a_missing_runtime_gets_one_line(root, demo, jar, tmp_path):
    with zipfile.ZipFile(jar) as whole:
        kept = {name: whole.read(name) for name in whole.namelist() if "engine" not in name}
    with zipfile.ZipFile(jar, "w") as stripped:
        for name, content in kept.items():
            stripped.writestr(name, content)
    model = Weigher(4).export(tmp_path / "net.onnx")
    settings = ["--set", "weighting=onnx", "--set", f"weighting.model={model}"]
    call = [root / "harken", "locate", demo, "--plugins", jar.parent, *settings]
    lines = subprocess.run(call, capture_output=True, text=True).stderr.splitlines()
    assert len(lines) == 1 and "ONNX Runtime can't be loaded" in lines[0]


@pytest.mark.parametrize("end", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_leaves_no_temporary_file(root, demo, jar, tmp_path, end):
    temporary = tmp_path / "temporary"
    temporary.mkdir()
    model = Weigher(4).export(tmp_path / "net.onnx")
    settings = ["--set", "weighting=onnx", "--set", f"weighting.model={model}"]
    with subprocess.Popen(
        [root / "harken", "track", "-", "--plugins", jar.parent, *settings],
        env={**os.environ, "JAVA_OPTS": f"-Djava.io.tmpdir={temporary}"},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        # A test that runs in the background inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdin.write(demo.read_bytes())
        process.stdin.flush()
        assert process.stdout.readline() and len(list(temporary.iterdir())) >= 3
        process.send_signal(end)
        assert process.wait(180) == 128 + end
    assert list(temporary.iterdir()) == []
