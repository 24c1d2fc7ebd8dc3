package mapper;

import org.mapstruct.Mapper;

@Mapper
public abstract class Copier {
    public static class Card {
        public String name;
    }

    public abstract Card copy(Card card);

    public void reset() {}
}
