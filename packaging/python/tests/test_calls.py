import os
import subprocess
import sys

import numpy as np
import pytest
import soundfile

import harken


def assert_same(answers, lines):
    assert [(each.azimuth, each.present) for each in answers] == [
        (line["azimuth"], line["present"]) for line in lines
    ]
    # The command runs short files without the Vector API, which rounds differently.
    confidences = [line["confidence"] for line in lines]
    assert [each.confidence for each in answers] == pytest.approx(confidences, abs=0.002)


@pytest.mark.parametrize("config", ["default", "paper"])
def test_locate_equals_the_command(demo, command, config):
    assert_same([harken.locate(demo, config=config)], command("locate", demo, "--config", config))


def test_track_equals_the_command(demo, command):
    assert_same(list(harken.track(demo, all=True)), command("track", demo, "--all"))


def test_every_layout_of_an_array_gives_the_files_answer(demo):
    samples, rate = soundfile.read(demo)
    whole_numbers, _ = soundfile.read(demo, dtype="int16")
    for array in (samples, samples.T.astype("float32"), whole_numbers):
        assert harken.locate(array, rate) == harken.locate(demo)


def test_live_blocks_may_be_empty_or_tiny_in_either_layout(demo):
    samples, rate = soundfile.read(demo)
    blocks = np.split(samples, [1, 8000, 8000, 8001, 8003])
    for layout in (blocks, [block.T for block in blocks]):
        assert list(harken.track(iter(layout), rate)) == list(harken.track(demo))


def test_an_array_of_more_channels_asks_for_the_keyword():
    with pytest.raises(harken.HarkenError, match=r"4 channels.*channels=\(1, 2\)"):
        harken.locate(np.zeros((1600, 4)), 16000)


def test_a_list_of_whole_numbers_is_refused(demo):
    samples, rate = soundfile.read(demo, dtype="int16")
    with pytest.raises(harken.HarkenError, match="full scale"):
        harken.locate(samples.tolist(), rate)


def test_enrolment_replaces_no_recording_in_its_folder(demo, tmp_path):
    (tmp_path / "a.wav").write_bytes(demo.read_bytes())
    with pytest.raises(harken.SettingError, match="would replace"):
        harken.enrol(tmp_path, out=tmp_path / "a.wav")
    assert (tmp_path / "a.wav").read_bytes() == demo.read_bytes()


def test_a_model_that_a_settings_file_names_is_read_again_when_it_changes(root, demo, tmp_path):
    models = root / "platform/models/src/main/resources/org/harken/models"
    (tmp_path / "own.properties").write_text("target = own.safetensors")
    found = []
    for name in ("speech", "drums"):
        (tmp_path / "own.safetensors").write_bytes((models / f"{name}.safetensors").read_bytes())
        found.append(harken.locate(demo, config=tmp_path / "own.properties").azimuth)
    assert found == [30, None]


def test_live_blocks_give_the_files_steps(demo):
    samples, rate = soundfile.read(demo)
    blocks = iter([samples[:1], *np.array_split(samples[1:], 17)])
    assert list(harken.track(blocks, rate)) == list(harken.track(demo))


def test_swapped_channels_change_the_side(demo):
    assert harken.locate(demo, channels=(2, 1)).azimuth * harken.locate(demo).azimuth < 0


def test_silence_has_no_azimuth():
    assert harken.locate(np.zeros((16000, 2)), 16000).azimuth is None


def test_a_faulty_rig_is_a_warning_and_a_code(demo):
    samples, rate = soundfile.read(demo)
    with pytest.warns(harken.HarkenWarning):
        assert "same-channels" in harken.locate(samples[:, [0, 0]], rate).warnings


def test_bad_input_is_a_python_exception(demo):
    with pytest.raises(harken.HarkenError, match="nowhere.wav"):
        harken.locate("nowhere.wav")
    with pytest.raises(harken.HarkenError, match="both ears"):
        harken.locate(np.ones(16000), 16000)
    with pytest.raises(harken.HarkenError, match="sample rate"):
        harken.locate(np.ones((16000, 2)))
    with pytest.raises(harken.SettingError, match="mean"):
        harken.locate(demo, fusion="mean")


def test_features_equal_the_commands(demo, command, tmp_path):
    command("features", demo, "--out", tmp_path)
    found = harken.features(demo)
    for name in ("cues", "ratemap", "posteriors", "weights"):
        written = np.load(tmp_path / f"{name}.npy")
        np.testing.assert_allclose(getattr(found, name), written, atol=0.02)


@pytest.mark.filterwarnings("ignore::harken.HarkenWarning")
def test_a_model_from_an_array_equals_one_from_its_file(demo, command, tmp_path):
    from_array = harken.enrol(*soundfile.read(demo), out=tmp_path / "a.safetensors")
    from_file = harken.enrol(demo, out=tmp_path / "b.safetensors")
    assert_same(
        [harken.locate(demo, target=from_array)], command("locate", demo, "--target", from_file)
    )


def test_no_java_is_said_plainly(demo):
    program = "import sys, harken; harken.locate(sys.argv[1])"
    bare = {**os.environ, "PATH": "", "JAVA_HOME": ""}
    run = subprocess.run([sys.executable, "-c", program, demo], env=bare, capture_output=True)
    assert b"HarkenError: Harken needs Java 17" in run.stderr


@pytest.mark.filterwarnings("ignore::harken.HarkenWarning")
def test_none_and_numpys_numbers_are_taken(demo, tmp_path):
    samples, rate = soundfile.read(demo)
    assert harken.locate(samples, np.array(rate)) == harken.locate(samples, np.array([[rate]]))
    assert os.path.exists(harken.enrol(demo, out=tmp_path / "a.safetensors", config=None))
    with pytest.raises(harken.HarkenError, match="one number"):
        harken.locate(samples, "fast")


def test_a_list_of_files_is_one_recording(demo, tmp_path):
    samples, rate = soundfile.read(demo)
    soundfile.write(tmp_path / "ä.wav", samples[:9999], rate)
    soundfile.write(tmp_path / "b.wav", samples[9999:], rate)
    assert harken.locate([tmp_path / "ä.wav", tmp_path / "b.wav"]) == harken.locate(demo)


def test_extraction_equals_the_commands(demo, command, tmp_path):
    command("locate", demo, "--extract", tmp_path / "talker.wav")
    written, rate = soundfile.read(tmp_path / "talker.wav")
    sound = harken.extract(demo)
    assert sound.rate == rate
    np.testing.assert_allclose(sound.samples, written, atol=2e-3)
    [(answer, own)] = harken.extract_all(demo)
    assert answer.azimuth == 30 and np.corrcoef(own.samples[:, 0], written[:, 0])[0, 1] > 0.8


def test_a_yaw_equals_the_commands_log(demo, command, tmp_path):
    (tmp_path / "yaw.csv").write_text("time,yaw\n0,0\n10,50\n")
    lines = command("track", demo, "--yaw", tmp_path / "yaw.csv")
    steps = list(harken.track(demo, yaw=lambda seconds: 5 * seconds))
    assert_same(steps, lines)
    assert [step.room_azimuth for step in steps] == [line["roomAzimuth"] for line in lines]


def test_each_live_block_may_bring_its_yaw(demo):
    samples, rate = soundfile.read(demo)
    *_, last = harken.track(((block, 40) for block in np.array_split(samples, 9)), rate)
    assert (last.azimuth, last.room_azimuth) == (30, 70)


def test_a_tracker_takes_new_settings_and_places_while_it_runs(demo):
    samples, rate = soundfile.read(demo)
    with harken.Tracker(rate) as tracker:
        assert tracker.push(samples)[-1].azimuth == 30
        tracker.set(target="anything")
        tracker.expect([-45], 5)
        last = tracker.push(samples)[-1]
        assert (last.target, last.azimuth) == ("anything", -45)
        with pytest.raises(harken.SettingError, match="mean"):
            tracker.set(fusion="mean")
        assert tracker.skip(1)[-1].time == pytest.approx(2 * len(samples) / rate + 1, abs=0.1)


@pytest.mark.filterwarnings("ignore:the sources lie")
def test_a_calibration_undoes_an_inverted_ear(demo, tmp_path):
    samples, rate = soundfile.read(demo)
    ears = harken.calibrate(samples * [1, -1], rate, out=tmp_path / "rig.ears")
    assert "upside down" in ears.findings[0]
    assert harken.locate(samples * [1, -1], rate, ears=ears).warnings == ()


def test_the_layout_and_the_plugins_are_told():
    assert len(harken.layout().centres) == 32
    assert "gammatone" in [plugin["name"] for plugin in harken.plugins()]


def test_a_meeting_has_turns_and_a_sound_for_each_speaker(demo):
    samples, rate = soundfile.read(demo)
    meeting = np.concatenate([samples, samples[:, ::-1]])
    turns = harken.diarise(meeting, rate, voice="none")
    assert [(turn.speaker, round(turn.azimuth / 30)) for turn in turns] == [
        ("speaker1", 1),
        ("speaker2", -1),
    ]
    assert {turn.speaker for turn in harken.diarise(meeting, rate, speakers=1)} == {"speaker1"}
    second = harken.extract_speakers(meeting, turns, rate)["speaker2"].samples
    assert second.shape == meeting.shape
    assert np.std(second[len(samples):]) > 5 * np.std(second[:len(samples)])


def test_live_sound_comes_with_each_block_and_equals_the_commands(demo, command, tmp_path):
    command("track", demo, "--extract", tmp_path / "live.wav")
    samples, rate = soundfile.read(demo)
    blocks = []
    with harken.Tracker(rate, extract=True) as tracker:
        for block in np.array_split(samples, 7):
            tracker.push(block)
            blocks.append(tracker.sound())
            assert blocks[-1].shape == block.shape
        tracker.finish()
        sound = np.concatenate([*blocks, tracker.sound()])[tracker.delay:]
    assert np.allclose(sound, soundfile.read(tmp_path / "live.wav")[0], atol=1e-4)


def test_each_live_source_has_its_turn_and_its_sound(demo):
    samples, rate = soundfile.read(demo)
    with harken.Tracker(rate, all=True, extract=True, follow="newest") as tracker:
        assert any(step.speaking and step.since < 1 for step in tracker.push(samples))
        assert {number: len(own) for number, own in tracker.sounds().items()} == {1: len(samples)}
