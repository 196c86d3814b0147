package batch

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"
)

// Watcher says when it is worth looking for changes. The system's events only hasten that: they can be lost, they
// name a renamed folder by its old path, and a network drive gives none. The zero value is ready, and only polls.
type Watcher struct {
	events  *fsnotify.Watcher
	folders []string
	stirred chan struct{}
}

// Follow listens to the folders of some inputs, as far as the system allows.
// It takes folders, not files, since many editors save by replacing the file.
func (w *Watcher) Follow(inputs []string) {
	var folders []string
	for _, path := range inputs {
		folders = append(folders, filepath.Dir(absolute(path)), filepath.Dir(Resolve(absolute(path))))
	}
	slices.Sort(folders)
	folders = slices.Compact(folders)
	if !slices.Equal(folders, w.folders) {
		w.Close() // which forgets the old paths
	}
	if w.events == nil {
		events, err := fsnotify.NewWatcher()
		if err != nil {
			return
		}
		w.events, w.folders, w.stirred = events, folders, make(chan struct{}, 1)
		go relay(events.Events, events.Errors, w.stirred)
	}
	for _, folder := range folders {
		_ = w.events.Add(folder) // polling covers what cannot be added
	}
}

// Close stops the listening.
func (w *Watcher) Close() {
	if w.events != nil {
		_ = w.events.Close() // nothing was written through it
	}
	*w = Watcher{}
}

// Wait returns at an event, after the interval, or once ctx is done.
func (w *Watcher) Wait(ctx context.Context, interval time.Duration) {
	select {
	case <-ctx.Done():
	case <-w.stirred:
	case <-time.After(interval):
	}
}

// relay takes an error, such as an overflow, for a sign that anything may have changed.
func relay(events <-chan fsnotify.Event, errs <-chan error, stirred chan<- struct{}) {
	for {
		select {
		case event, open := <-events:
			if !open {
				return
			}
			if !mayBeInput(event.Name) || event.Op == fsnotify.Chmod {
				continue
			}
		case _, open := <-errs:
			if !open {
				return
			}
		}
		select {
		case stirred <- struct{}{}:
		default:
		}
	}
}

var inputExtensions = []string{".toml", ".csv", ".xlsx", ".xlsm", ".png", ".jpg", ".jpeg", ".ttf"}

func mayBeInput(path string) bool {
	return slices.Contains(inputExtensions, strings.ToLower(filepath.Ext(path))) && !IsHidden(filepath.Base(path))
}
