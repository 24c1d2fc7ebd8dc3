package change;

import io.holdfast.change.ObservableBean;
import java.beans.PropertyChangeListener;

class ObservableOwnListeners {
    static class Widget {
        public void addPropertyChangeListener(String property, PropertyChangeListener listener) {}
    }

    // expect(check, run): ObservableOwnListeners.Button takes its listeners through
    // ObservableOwnListeners.Widget.addPropertyChangeListener(String, PropertyChangeListener), not through
    // ObservableBean, so field writes would not reach them. Remove the method. [observable-own-listeners]
    static class Button extends Widget implements ObservableBean {}

    // expect(check, run): ObservableOwnListeners.Form takes its listeners through
    // ObservableOwnListeners.Form.addPropertyChangeListener(PropertyChangeListener), not through
    // ObservableBean, so field writes would not reach them. Remove the method. [observable-own-listeners]
    static class Form implements ObservableBean {
        @Override
        public void addPropertyChangeListener(PropertyChangeListener listener) {}
    }
}
