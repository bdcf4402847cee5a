package org.hrss.core;

import java.util.Arrays;
import java.util.BitSet;

/** Keeps the entries that both sides list, and numbers them as pairs, in linear time. */
final class ListJoin {
  private static final int DROPPED = -1;

  private final DraftSide residents;
  private final DraftSide hospitals;
  private final Repairs repairs;

  ListJoin(DraftSide residents, DraftSide hospitals, Repairs repairs) {
    this.residents = residents;
    this.hospitals = hospitals;
    this.repairs = repairs;
  }

  Market market() {
    int[] chosenHospital = resolve(residents, hospitals);
    int[] chosenResident = resolve(hospitals, residents);
    int[] counterpart = counterparts(chosenHospital, chosenResident);
    int[] pairOfResidentEntry = new int[chosenHospital.length];
    int[] pairOfHospitalEntry = new int[chosenResident.length];
    Arrays.fill(pairOfHospitalEntry, DROPPED);
    int pairs = 0;
    for (int entry = 0; entry < counterpart.length; entry++) {
      pairOfResidentEntry[entry] = counterpart[entry] == DROPPED ? DROPPED : pairs;
      if (counterpart[entry] != DROPPED) {
        pairOfHospitalEntry[counterpart[entry]] = pairs++;
      }
    }
    return new Market(
        side(residents, hospitals, chosenHospital, pairOfResidentEntry, pairs),
        side(hospitals, residents, chosenResident, pairOfHospitalEntry, pairs),
        pairs);
  }

  /** The agent that each entry names, with padding and repeats dropped. */
  private int[] resolve(DraftSide side, DraftSide other) {
    int[] chosen = new int[side.entries.size()];
    int[] lastListedBy = new int[other.size()];
    Arrays.fill(lastListedBy, -1);
    for (int agent = 0; agent < side.size(); agent++) {
      for (int entry = side.listStart.get(agent); entry < side.listStart.get(agent + 1); entry++) {
        int choice = other.agent(side.entries.get(entry));
        if (choice < 0 || lastListedBy[choice] == agent) {
          note(choice < 0 ? Repairs.Kind.PADDING : Repairs.Kind.REPEAT, side, other, agent, entry);
          chosen[entry] = DROPPED;
        } else {
          lastListedBy[choice] = agent;
          chosen[entry] = choice;
        }
      }
    }
    return chosen;
  }

  /** For each entry of a resident, the entry of the hospital that lists it back. */
  private int[] counterparts(int[] chosenHospital, int[] chosenResident) {
    int[] end = new int[hospitals.size() + 1];
    for (int hospital : chosenHospital) {
      if (hospital != DROPPED) {
        end[hospital + 1]++;
      }
    }
    for (int hospital = 0; hospital < hospitals.size(); hospital++) {
      end[hospital + 1] += end[hospital];
    }
    int[] applicant = new int[chosenHospital.length];
    int[] application = new int[chosenHospital.length];
    for (int resident = 0; resident < residents.size(); resident++) {
      for (int entry = residents.listStart.get(resident);
          entry < residents.listStart.get(resident + 1);
          entry++) {
        if (chosenHospital[entry] != DROPPED) {
          int slot = end[chosenHospital[entry]]++;
          applicant[slot] = resident;
          application[slot] = entry;
        }
      }
    }
    int[] counterpart = new int[chosenHospital.length];
    Arrays.fill(counterpart, DROPPED);
    int[] latestEntry = new int[residents.size()];
    Arrays.fill(latestEntry, DROPPED);
    for (int hospital = 0; hospital < hospitals.size(); hospital++) {
      int first = hospitals.listStart.get(hospital);
      for (int entry = first; entry < hospitals.listStart.get(hospital + 1); entry++) {
        if (chosenResident[entry] != DROPPED) {
          latestEntry[chosenResident[entry]] = entry;
        }
      }
      for (int slot = hospital == 0 ? 0 : end[hospital - 1]; slot < end[hospital]; slot++) {
        if (latestEntry[applicant[slot]] >= first) {
          counterpart[application[slot]] = latestEntry[applicant[slot]];
        }
      }
    }
    return counterpart;
  }

  private Side side(DraftSide side, DraftSide other, int[] chosen, int[] pairOfEntry, int pairs) {
    int[] listStart = new int[side.size() + 1];
    int[] lists = new int[pairs];
    BitSet tiedToPrevious = new BitSet();
    int kept = 0;
    for (int agent = 0; agent < side.size(); agent++) {
      boolean tieHasMember = false;
      for (int entry = side.listStart.get(agent); entry < side.listStart.get(agent + 1); entry++) {
        tieHasMember &= side.tiedToPrevious.get(entry);
        if (pairOfEntry[entry] != DROPPED) {
          if (tieHasMember) {
            tiedToPrevious.set(kept);
          }
          lists[kept++] = pairOfEntry[entry];
          tieHasMember = true;
        } else if (chosen[entry] != DROPPED) {
          note(Repairs.Kind.ONE_SIDED, side, other, agent, entry);
        }
      }
      listStart[agent + 1] = kept;
    }
    return new Side(
        side.noun,
        side.names.toArray(new String[0]),
        side.capacities.toArray(),
        listStart,
        lists,
        tiedToPrevious);
  }

  private void note(Repairs.Kind kind, DraftSide side, DraftSide other, int agent, int entry) {
    repairs.note(
        kind,
        side.lines.get(agent),
        side.noun + " " + side.names.get(agent),
        other.nameOf(side.entries.get(entry)));
  }
}
