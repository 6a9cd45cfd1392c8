"""Trains a small localiser on the scenes of `harken simulate`, and exports it for Harken.

usage: train.py SCENES OUT.onnx [EPOCHS]
"""

import csv
import sys
from pathlib import Path

import soundfile
import torch
from torch import Tensor, nn

AZIMUTHS = 72  # Output i is 5i degrees to the left, and one more stands for "absent".
FRAME = 256
SAMPLES = 32_000
BATCH = 32


class Net(nn.Module):
    """Scores the directions in each frame, and lets each frame say how much it should count."""

    def __init__(self) -> None:
        super().__init__()
        # A Fourier transform as a convolution, which every ONNX exporter can write.
        angles = 2 * torch.pi * torch.outer(torch.arange(1, FRAME // 2), torch.arange(FRAME))
        waves = torch.cat([(angles / FRAME).cos(), (angles / FRAME).sin()])
        self.waves = nn.Parameter((waves * torch.hann_window(FRAME))[:, None], requires_grad=False)
        self.frames = nn.Sequential(
            nn.Conv1d(2 * len(waves), 192, 1), nn.ReLU(),
            nn.Conv1d(192, 192, 3, padding=1), nn.ReLU(),
            nn.Conv1d(192, AZIMUTHS + 2, 1),
        )

    def forward(self, audio: Tensor) -> Tensor:
        """Takes [batch, ear, sample], and gives logits."""
        a, b = nn.functional.conv1d(audio[:, :1], self.waves, stride=FRAME).chunk(2, 1)
        c, d = nn.functional.conv1d(audio[:, 1:], self.waves, stride=FRAME).chunk(2, 1)
        left, right = a * a + b * b + 1e-7, c * c + d * d + 1e-7
        size, level = (left * right).sqrt(), (left + right).log()
        phase = [(a * c + b * d) / size, (b * c - a * d) / size]
        shape = level - level.mean((1, 2), keepdim=True)
        out: Tensor = self.frames(torch.cat([*phase, (left / right).log() / 3, shape / 4], 1))
        return (out[:, :-1] * out[:, -1:].softmax(2)).sum(2)


def load(folder: Path) -> tuple[Tensor, Tensor]:
    with open(folder / "scenes.csv") as table:
        rows = list(csv.DictReader(table))
    clips = [torch.tensor(soundfile.read(folder / row["file"], dtype="float32")[0]) for row in rows]
    audio = torch.stack([clip.T.repeat(1, SAMPLES // len(clip) + 1)[:, :SAMPLES] for clip in clips])
    places = [row["azimuth"] for row in rows]
    labels = [AZIMUTHS if at == "absent" else round(float(at) / 5) % AZIMUTHS for at in places]
    return audio, torch.tensor(labels)


def train(audio: Tensor, labels: Tensor, epochs: int) -> Net:
    net = Net()
    steps = epochs * len(labels.split(BATCH))
    optimiser = torch.optim.AdamW(net.parameters(), weight_decay=0.1)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 3e-3, total_steps=steps)
    for epoch in range(epochs):
        for batch in torch.randperm(len(labels)).split(BATCH):
            heard, truth = audio[batch, :, int(torch.randint(FRAME, ())):], labels[batch]
            if torch.rand(()) < 0.5:  # Exchanged ears mirror the azimuth.
                heard, truth = heard.flip(1), truth.where(truth == AZIMUTHS, -truth % AZIMUTHS)
            loss = nn.functional.cross_entropy(net(heard), truth)
            optimiser.zero_grad()
            loss.backward()
            optimiser.step()
            schedule.step()
        print(f"epoch {epoch + 1}: loss {loss.item():.2f}")
    return net.eval()


def export(net: Net, file: str) -> None:
    example = torch.zeros(1, 2, SAMPLES)
    torch.onnx.export(net, example, file, input_names=["audio"], dynamic_axes={"audio": {2: "n"}})


if __name__ == "__main__":
    torch.manual_seed(1)
    export(train(*load(Path(sys.argv[1])), int(sys.argv[3]) if sys.argv[3:] else 10), sys.argv[2])
